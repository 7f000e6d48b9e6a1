@echo off
rem Starts tieline. It needs Java 17 or later, in JAVA_HOME or on the PATH. JAVA_OPTS goes to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\tieline.jar" %*
exit /b %ERRORLEVEL%
