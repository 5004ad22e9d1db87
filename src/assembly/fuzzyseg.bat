@echo off
rem Runs the unpacked command line. JAVA_OPTS goes to the JVM.
java "@%~dp0jvm.options" %JAVA_OPTS% -cp "%~dp0*;%~dp0lib\*" org.fuzzyseg.cli.Main %*
