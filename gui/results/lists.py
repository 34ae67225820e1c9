"""Drop-down lists for the panels."""

from PySide6.QtWidgets import QComboBox, QSizePolicy


def shrinking_list(name: str) -> QComboBox:
    """A list whose entries never widen its dock."""
    box = QComboBox()
    box.setAccessibleName(name)
    box.setToolTip(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return box


def set_entries(box: QComboBox, entries: list[str]) -> None:
    if entries != [box.itemText(index) for index in range(box.count())]:
        box.clear()
        box.addItems(entries)
