@echo off
rem Runs the pafkit command of this folder.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo pafkit needs Java 17 or later, and found none. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)
rem pafkit writes UTF-8.
chcp 65001 >nul
"%JAVA%" -jar "%~dp0pafkit.jar" %*
exit /b %errorlevel%
