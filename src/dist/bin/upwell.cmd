@echo off
rem Runs Upwell. docs\install.md describes JAVA_HOME, JAVA_OPTS and UPWELL_CACHE.
setlocal

set "UPWELL_JAVA=java.exe"
if defined JAVA_HOME set "UPWELL_JAVA=%JAVA_HOME:"=%\bin\java.exe"

"%UPWELL_JAVA%" -version >nul 2>&1
if not errorlevel 1 goto run
echo upwell: found no java. Install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 2

:run
rem A small young generation keeps resident memory close to the live data; the heap still grows for a large study.
set "UPWELL_FLAGS=-XX:+UseSerialGC -Xmn96m -XX:MaxRAMPercentage=75 -Dfile.encoding=UTF-8 -Djava.awt.headless=true"
rem Groovy's start-up code runs once. These keep the optimising compiler off it, and free for the analyses.
set "UPWELL_FLAGS=%UPWELL_FLAGS% -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=20000"
set "UPWELL_FLAGS=%UPWELL_FLAGS% -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=200000"
"%UPWELL_JAVA%" %UPWELL_FLAGS% %JAVA_OPTS% -jar "%~dp0..\lib\upwell.jar" %*
exit /b %ERRORLEVEL%
