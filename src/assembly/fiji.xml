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
      <!-- Fiji ships these, and has one flat class path. -->
      <excludes>
        <exclude>net.imagej:*</exclude>
        <exclude>net.imglib2:*</exclude>
        <exclude>org.scijava:*</exclude>
        <exclude>org.apache.commons:*</exclude>
        <exclude>commons-codec:*</exclude>
        <exclude>commons-io:*</exclude>
        <exclude>com.google.code.gson:*</exclude>
        <exclude>info.picocli:*</exclude>
        <exclude>io.airlift:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
