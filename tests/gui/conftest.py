import gc
import threading

import pytest
from PySide6.QtCore import QSettings
from PySide6.QtGui import QDesktopServices

from driver import Driver
from hoopsmith_gui.window import MainWindow


@pytest.fixture
def user(qtbot, tmp_path, monkeypatch):
    """The real window on the sample column, and a hand to work it."""
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: True)
    window = MainWindow(QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat))
    window.files.open_example("sample-column")
    window.showNormal()
    window.resize(1366, 740)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    driver = Driver(window, qtbot)
    driver.settle()
    yield driver
    window.files.may_discard = lambda: True
    window.close()
    window.deleteLater()
    gc.enable()
    assert not [thread for thread in threading.enumerate() if thread.name.startswith("hoopsmith")]
