"""Make Ctrl-C end the process within a second, whatever it is doing.

A KeyboardInterrupt lets a command tidy up, but it waits for native code to return, and LLVM's
callbacks swallow it. So a thread also hears the signal, and ends the process after a short grace.
"""

import os
import signal
import socket
import sys
import threading
import time

STATUS = 130
_GRACE_SECONDS = 0.6

#: Set once Ctrl-C has been pressed.
pressed = threading.Event()


def watch() -> None:
    """Take charge of SIGINT, unless the parent process asked for it to be ignored."""
    if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:
        return
    heard, told = socket.socketpair()
    told.setblocking(False)
    signal.set_wakeup_fd(told.detach(), warn_on_full_buffer=False)
    signal.signal(signal.SIGINT, _interrupt)
    sys.unraisablehook = _report_unless_interrupted
    threading.Thread(target=_enforce, args=(heard,), daemon=True).start()


def _interrupt(*_: object) -> None:
    if not pressed.is_set():
        pressed.set()
        raise KeyboardInterrupt


def _report_unless_interrupted(unraisable: "sys.UnraisableHookArgs") -> None:
    if not pressed.is_set():
        sys.__unraisablehook__(unraisable)


def _enforce(heard: socket.socket) -> None:
    while signal.SIGINT not in heard.recv(64):
        pass
    time.sleep(_GRACE_SECONDS)
    os._exit(STATUS)
