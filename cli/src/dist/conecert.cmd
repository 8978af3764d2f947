@echo off
rem Runs Conecert. CONECERT_MEMORY (such as 12g) sets the largest heap, and JAVA_HOME the Java to use.
setlocal DisableDelayedExpansion
set "lib=%~dp0..\lib"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
set "heap=-XX:MaxRAMPercentage=80"
if defined CONECERT_MEMORY set "heap=-Xmx%CONECERT_MEMORY%"

rem Java's own failure to start is exit code 1, which here would mean "invalid". Only 17 and later know these options.
"%java%" "@%lib%\java.options" %heap% --dry-run -cp "%lib%\*" org.conecert.cli.Main >nul 2>&1
if errorlevel 1 goto unfit

"%java%" "@%lib%\java.options" %heap% -cp "%lib%\*" org.conecert.cli.Main %*
exit /b %errorlevel%

:unfit
echo conecert: Java does not start. Put version 17 or later on PATH or in JAVA_HOME, and check CONECERT_MEMORY. 1>&2
exit /b 2
