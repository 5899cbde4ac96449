# The README's test command and the offline installer, on real Windows. This workflow has not been run yet.
name: Windows

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: windows-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        python: ["3.11", "3.13"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python packaging/run.py test -q

  install:
    runs-on: windows-latest
    timeout-minutes: 30
    defaults:
      run:
        shell: cmd
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - run: python packaging/run.py windows --python 3.13
      - name: Install
        run: call dist\gas-desk-windows\install.cmd /quiet
      - name: Build the practice company
        run: call "%LOCALAPPDATA%\Programs\Gas Desk\gas-desk.cmd" demo --db "%RUNNER_TEMP%\practice.sqlite" --no-window
      - name: Install again, over the first
        run: call dist\gas-desk-windows\install.cmd /quiet
      - name: Check the ledger
        run: call "%LOCALAPPDATA%\Programs\Gas Desk\gas-desk.cmd" verify --db "%RUNNER_TEMP%\practice.sqlite"
