@echo off
rem Runs bitsift on JAVA_HOME's Java, else the one on PATH. JAVA_OPTS goes to the JVM.
setlocal
if defined JAVA_HOME goto home
set "JAVA=java"
where java >nul 2>nul && goto run
echo bitsift: Java is missing: install a JDK 17 or later 1>&2
exit /b 2

:home
set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto run
echo bitsift: JAVA_HOME has no bin\java.exe: point it at a JDK 17 or later, or unset it 1>&2
exit /b 2

:run
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\bitsift-cli.jar" %*
exit /b %ERRORLEVEL%
