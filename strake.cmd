@echo off
rem Runs Strake, building it first when the jar is missing or older than its sources.
setlocal
set "STRAKE_HOME=%~dp0"
set "STRAKE_JAR=%STRAKE_HOME%target\strake.jar"
set "STRAKE_JAVA=java"
if defined JAVA_HOME set "STRAKE_JAVA=%JAVA_HOME%\bin\java"

if not exist "%STRAKE_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:STRAKE_JAR).LastWriteTime; Set-Location -LiteralPath $env:STRAKE_HOME; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main, templates -Recurse) | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Strake... 1>&2
pushd "%STRAKE_HOME%"
call mvn --quiet --batch-mode -Dquick -Dmaven.test.skip=true package 1>&2
set "STRAKE_BUILD=%ERRORLEVEL%"
popd
if not "%STRAKE_BUILD%"=="0" (
  echo Strake could not be built. It needs JDK 17 or later and Maven. 1>&2
  exit /b 2
)

:run
set "STRAKE_TUNING=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms96m -Xmx1g"
rem A search or a list runs long enough to repay the optimising compiler.
for %%c in (size batch) do if "%~1"=="%%c" set "STRAKE_TUNING=-XX:+UseParallelGC -Xmn128m -Xmx2g"
"%STRAKE_JAVA%" %STRAKE_TUNING% -jar "%STRAKE_JAR%" %*
exit /b %ERRORLEVEL%
