"""Runs a command without the second that a process takes to start."""

from typer.testing import CliRunner

from desk.cli.application import build_app


def in_process(*arguments, **environment):
    """Its standard output. A refusal is raised as it is."""
    done = CliRunner().invoke(build_app(), list(map(str, arguments)), env=environment, catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.stdout
