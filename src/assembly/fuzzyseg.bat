@echo off
rem Runs the unpacked command line. JAVA_OPTS goes to the JVM.
java -XX:MaxRAMPercentage=75 %JAVA_OPTS% -cp "%~dp0*;%~dp0lib\*" org.fuzzyseg.cli.Main %*
