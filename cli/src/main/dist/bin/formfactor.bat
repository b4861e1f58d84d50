@echo off
rem Runs formfactor from the jars in ..\lib.
rem   JAVA_HOME             the Java to use, 17 or later; otherwise the one on the PATH
rem   JAVA_OPTS             more options for Java, such as -Xmx4g
rem   FORMFACTOR_CLASSPATH  jars or directories with more backends, separated by semicolons
setlocal
set "FF_LIB=%~dp0..\lib"
set "FF_JAVA=java"
if defined JAVA_HOME set "FF_JAVA=%JAVA_HOME%\bin\java.exe"
set "FF_CLASSPATH=%FF_LIB%"
if defined FORMFACTOR_CLASSPATH set "FF_CLASSPATH=%FORMFACTOR_CLASSPATH%"

rem Only Java 17 or later can read the modules. An older one would exit with 1, "does not conform".
"%FF_JAVA%" --module-path "%FF_LIB%" --describe-module org.formfactor.cli >nul 2>nul
if errorlevel 1 (
  echo formfactor: Java 17 or later is needed: install it, or set JAVA_HOME 1>&2
  exit /b 3
)

"%FF_JAVA%" -XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr ^
  -XX:ErgoHeapSizeLimit=1g %JAVA_OPTS% --class-path "%FF_CLASSPATH%" ^
  --module-path "%FF_LIB%" --add-modules ALL-DEFAULT ^
  --module org.formfactor.cli/org.formfactor.cli.Main %*
exit /b %errorlevel%
