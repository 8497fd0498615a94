<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>win32-x64</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>src/dist/common.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${cpsat.folder}</directory>
      <outputDirectory>lib/cp-sat</outputDirectory>
      <includes>
        <include>ortools-win32-x86-64/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
