@echo off
rem Runs setm. JAVA_HOME picks the Java, and SETM_JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal DisableDelayedExpansion

set "SETM_JAVA=java"
if defined JAVA_HOME set "SETM_JAVA=%JAVA_HOME:"=%\bin\java.exe"
set "SETM_JAR=%~dp0..\lib\setm.jar"
set "SETM_COMMON=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=50"

rem The serial collector is quickest, but its pauses would hold up an editor.
set "SETM_COLLECTOR=-XX:+UseSerialGC"
if "%~1"=="lsp" set "SETM_COLLECTOR="
"%SETM_JAVA%" %SETM_COMMON% %SETM_COLLECTOR% %SETM_JAVA_OPTS% --dry-run -jar "%SETM_JAR%" >NUL 2>&1 <NUL
if not errorlevel 1 goto run

rem Java refuses two collectors. Its own exit status for a failure to start is 1, which would say
rem that the model has no solution.
set "SETM_COLLECTOR="
"%SETM_JAVA%" %SETM_COMMON% %SETM_JAVA_OPTS% --dry-run -jar "%SETM_JAR%" 1>&2 <NUL
if not errorlevel 1 goto run
echo setm: Java cannot start setm. It must be Java 17 or later; check JAVA_HOME and SETM_JAVA_OPTS. 1>&2
exit /b 4

:run
"%SETM_JAVA%" %SETM_COMMON% %SETM_COLLECTOR% %SETM_JAVA_OPTS% -jar "%SETM_JAR%" %*
exit /b %ERRORLEVEL%
