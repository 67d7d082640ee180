@echo off
rem Runs the pafkit command of this folder.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version <nul >nul 2>&1
if errorlevel 1 (
  echo pafkit needs Java 17 or later, and found none. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)
rem pafkit writes UTF-8. A code page outlives the script, so the present one is put back.
rem chcp gets no input, or it would swallow a table that is piped in.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set /a "PAGE=%%p"
if defined PAGE chcp 65001 <nul >nul
rem A burden is many short steps, so a small young heap and the quick compiler alone save time and memory.
set "TUNING="
if "%~1"=="burden" set "TUNING=-XX:+UseSerialGC -Xmn64m -Xms128m -XX:TieredStopAtLevel=1"
"%JAVA%" %TUNING% -jar "%~dp0pafkit.jar" %*
set "STATUS=%errorlevel%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%
