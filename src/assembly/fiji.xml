<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip to unpack into Fiji, laid out as an update site is. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>fiji</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>plugins</directory>
      <outputDirectory>scripts/Plugins/Fuzzy_Segmentation/Examples</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>jars</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <!-- Fiji ships these, and has one flat class path. ZipsIT says with what each comes. -->
        <exclude>net.imagej:ij</exclude>
        <exclude>net.imglib2:imglib2</exclude>
        <exclude>org.scijava:scijava-common</exclude>
        <exclude>org.scijava:parsington</exclude>
        <exclude>org.apache.commons:commons-math3</exclude>
        <exclude>commons-codec:commons-codec</exclude>
        <exclude>commons-io:commons-io</exclude>
        <exclude>com.google.code.gson:gson</exclude>
        <exclude>io.airlift:aircompressor</exclude>
        <exclude>org.apache.commons:commons-lang3</exclude>
        <exclude>org.openmicroscopy:ome-jai</exclude>
        <exclude>org.slf4j:slf4j-api</exclude>
        <exclude>at.yawk.lz4:lz4-java</exclude>
        <!-- Only the command line uses this. -->
        <exclude>info.picocli:picocli</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
