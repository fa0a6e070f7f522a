@echo off
rem Runs camlab. JAVA_HOME picks the Java, CAMLAB_OPTS adds options for it, and CAMLAB_DROPINS names the drop-in folder.
setlocal
set "HOME_DIR=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined CAMLAB_DROPINS set "CAMLAB_DROPINS=%HOME_DIR%\dropins"
rem Java refuses to start with two collectors, so ours gives way to the user's.
set COLLECTOR="@%HOME_DIR%\lib\collector.options"
set | findstr /r /i "^JAVA_TOOL_OPTIONS= ^JDK_JAVA_OPTIONS= ^_JAVA_OPTIONS= ^CAMLAB_OPTS=" | findstr /r "XX:.Use.*GC Xmn NewSize= @ XX:Flags= XX:VMOptionsFile=" >nul && set "COLLECTOR="
"%JAVA%" "@%HOME_DIR%\lib\java.options" %COLLECTOR% "-Dcamlab.home=%HOME_DIR%" "-Dcamlab.dropins=%CAMLAB_DROPINS%" %CAMLAB_OPTS% ^
  -cp "%HOME_DIR%\lib\launcher.jar;%HOME_DIR%\lib\org.apache.felix.framework.jar" org.camlab.launcher.Launcher %*
exit /b %ERRORLEVEL%
