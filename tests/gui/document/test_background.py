import threading

from core.language import Text
from core.model import InputError
from gui.document.background import Task


def heard_from(task, qtbot, meanwhile=lambda: None):
    heard = []
    for signal in (task.progressed, task.sent, task.succeeded, task.failed):
        signal.connect(lambda *values: heard.append((*values, threading.current_thread())))
    with qtbot.waitSignal(task.finished):
        task.start()
        meanwhile()
    assert all(thread is threading.main_thread() for *_, thread in heard)
    return [tuple(values) for *values, _ in heard]


def test_a_task_reports_in_order_in_the_window_s_thread(qtbot):
    def work(task):
        task.progress(1, 2)
        task.send("half")
        return threading.current_thread() is threading.main_thread()

    assert heard_from(Task(work), qtbot) == [(1, 2), ("half",), (False,)]


def test_nothing_arrives_after_a_cancel_even_if_the_work_had_ended(qtbot):
    task = Task(lambda task: "answer")
    assert heard_from(task, qtbot, lambda: (task.wait(), task.cancel())) == []


def test_bad_input_is_a_failure_and_any_other_error_is_raised_again(qtbot):
    refusal = InputError(Text("must not be empty"))

    def refuse(task):
        raise refusal

    assert heard_from(Task(refuse), qtbot) == [(refusal,)]
    with qtbot.captureExceptions() as raised:
        assert heard_from(Task(lambda task: 1 / 0), qtbot) == []
    assert [kind for kind, *_ in raised] == [ZeroDivisionError]
