@echo off
rem Runs setm. JAVA_HOME picks the Java, and SETM_JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal DisableDelayedExpansion

set "SETM_JAVA=java"
if defined JAVA_HOME set "SETM_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%SETM_JAVA%" -version >NUL 2>&1 <NUL
if errorlevel 1 (
  echo setm: Java 17 or later is needed; install it, or set JAVA_HOME 1>&2
  exit /b 4
)

rem The serial collector is quickest, but its pauses would hold up an editor.
set "SETM_COLLECTOR=-XX:+UseSerialGC"
if "%~1"=="lsp" set "SETM_COLLECTOR="

"%SETM_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr %SETM_COLLECTOR% -XX:MaxRAMPercentage=50 %SETM_JAVA_OPTS% -jar "%~dp0..\lib\setm.jar" %*
exit /b %ERRORLEVEL%
