@echo off
rem Starts Loopwright on Windows. It has no blocks, which a bracket in a folder's name would end.
setlocal DisableDelayedExpansion
if defined JAVA_HOME goto from_java_home
set "LW_JAVA="
for %%j in (java.exe) do set "LW_JAVA=%%~$PATH:j"
if defined LW_JAVA goto check_version
>&2 echo loopwright: there is no java on PATH.
goto advise

:from_java_home
set "LW_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%LW_JAVA%" goto check_version
>&2 echo loopwright: there is no "%LW_JAVA%", where JAVA_HOME points.
goto advise

:check_version
rem This option starts no JVM. Java 8 lacks it, and so prints nothing here.
set LW_VERSION=0
for /f "tokens=2 delims=.+- " %%v in ('call "%LW_JAVA%" --full-version 2^>nul') do set LW_VERSION=%%v
if %LW_VERSION% geq 17 goto start
>&2 echo loopwright: "%LW_JAVA%" is not Java 17 or later.

:advise
>&2 echo Install a JDK, version 17 or later, and put its bin folder on PATH or set JAVA_HOME to it.
exit /b 2

:start
rem Our output is UTF-8, which a console shows only in that code page. chcp would eat the input.
set "LW_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "LW_CODE_PAGE=%%p"
if defined LW_CODE_PAGE chcp 65001 <nul >nul
set LW_FLAGS=-Xlog:disable -XX:-UsePerfData -XX:StackReservedPages=0 -XX:-OmitStackTraceInFastThrow
"%LW_JAVA%" %LW_FLAGS% %LOOPWRIGHT_OPTS% -cp "%~dp0..\lib\*" dev.loopwright.cli.Main %*
set LW_STATUS=%ERRORLEVEL%
if defined LW_CODE_PAGE chcp %LW_CODE_PAGE% <nul >nul
exit /b %LW_STATUS%
