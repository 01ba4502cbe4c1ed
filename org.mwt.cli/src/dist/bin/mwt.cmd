@echo off
rem Runs mwt. JAVA_HOME picks the Java, and MWT_OPTS gives it options such as -Xmx8g.
setlocal
set "MWT_JAVA=java"
if defined JAVA_HOME set "MWT_JAVA=%JAVA_HOME%\bin\java"
"%MWT_JAVA%" -XX:MaxRAMPercentage=70 -XX:+UseParallelGC %MWT_OPTS% -jar "%~dp0..\lib\mwt.jar" %*
exit /b %ERRORLEVEL%
