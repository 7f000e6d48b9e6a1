@echo off
rem Opens tieline's page in the browser. Double-click it.
title tieline

rem Windows also runs a file from inside a zip, without the files beside it.
if not exist "%~dp0bin\tieline.cmd" (
  echo Extract the whole zip first: right-click it, and choose Extract All.
  echo Primero extraiga todo el zip: haga clic derecho y elija Extraer todo.
  echo Primeiro extraia todo o zip: clique nele com o lado direito do mouse e escolha Extrair Tudo.
  pause
  exit /b 1
)

call "%~dp0bin\tieline.cmd" open %*
rem Keep the window open, so that an error can be read.
if errorlevel 1 pause
