@echo off
rem Starts tieline, on the download's own Java, or else on Java 17 or later in JAVA_HOME or on the PATH.
rem JAVA_OPTS goes to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java.exe"

rem The serial collector starts soonest and takes the least memory, but Java refuses to be given two.
set "COLLECTOR="
if not defined JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS set "COLLECTOR=-XX:+UseSerialGC"

"%JAVA%" %COLLECTOR% %JAVA_OPTS% -jar "%~dp0..\lib\tieline.jar" %*
exit /b %ERRORLEVEL%
