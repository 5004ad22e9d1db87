<?xml version="1.0" encoding="UTF-8"?>
<!-- The command line with all its libraries, which needs only a Java runtime. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>standalone</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>fuzzyseg-${project.version}</baseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
    </file>
    <file>
      <source>src/assembly/fuzzyseg</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/assembly/fuzzyseg.bat</source>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>src/assembly/jvm.options</source>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
