@echo off
setlocal
call :find_python
if not defined PYTHON if exist "%~dp0python-installer.exe" (
  "%~dp0python-installer.exe" /passive InstallAllUsers=0 Include_launcher=0 Include_test=0 Include_doc=0 Shortcuts=0
  call :find_python
)
if not defined PYTHON (
  echo 64-bit Python @PYTHON@ was not found. See README.txt.
  pause
  exit /b 1
)
%PYTHON% "%~dp0install.py"
set STATUS=%ERRORLEVEL%
if not "%~1"=="/quiet" pause
exit /b %STATUS%

:find_python
set PYTHON=
call :try "%LOCALAPPDATA%\Programs\Python\Python@PY@\python.exe"
call :try py -@PYTHON@
call :try python
exit /b

:try
if defined PYTHON exit /b
%* -c "import sys; sys.exit(not sys.version.startswith('@PYTHON@.') or sys.maxsize.bit_length() != 63)" >nul 2>&1
if not errorlevel 1 set PYTHON=%*
exit /b
