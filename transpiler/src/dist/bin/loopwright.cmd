@echo off
rem Starts Loopwright on Windows.
setlocal
if defined JAVA_HOME goto from_java_home
set "LW_JAVA=java.exe"
where java.exe >nul 2>nul && goto start
echo loopwright: there is no java on PATH. 1>&2
goto advise

:from_java_home
set "LW_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%LW_JAVA%" goto start
echo loopwright: JAVA_HOME names a folder that has no bin\java.exe. 1>&2

:advise
echo Install a JDK, version 17 or later, and put its bin folder on PATH or set JAVA_HOME to it. 1>&2
exit /b 2

:start
set "LW_FLAGS=-XX:-UsePerfData -XX:StackReservedPages=0 -XX:-OmitStackTraceInFastThrow"
"%LW_JAVA%" %LW_FLAGS% %LOOPWRIGHT_OPTS% -cp "%~dp0..\lib\*" dev.loopwright.cli.Main %*
exit /b %ERRORLEVEL%
