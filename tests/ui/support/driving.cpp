#include "ui/support/driving.h"

#include "common/input_form.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QTest>
#include <QTextDocumentFragment>
#include <QTimer>

void PrintTo(const QString& text, std::ostream* out)
{
    *out << '"' << text.toStdString() << '"';
}

namespace swarf::test {
namespace {

void unfold(QWidget& root, const QString& name)
{
    QList<InputForm*> forms = root.findChildren<InputForm*>();
    if (auto* itself = qobject_cast<InputForm*>(&root))
        forms.append(itself);
    for (InputForm* form : forms) {
        if (form->isVisible() && findVisible(root, name) == nullptr)
            form->focusInput(name.toStdString());
    }
}

bool isCalled(const QObject& object, QString text, const QString& wanted)
{
    return object.objectName() == wanted || text == wanted || text.remove(u'&') == wanted;
}

void typeKeys(QWidget& field, const QString& text)
{
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, &field, Qt::Key_unknown, QString(character), Qt::NoModifier);
}

void waitForModal(const std::function<bool(QWidget&)>& wanted, const std::function<void(QWidget&)>& action)
{
    auto* timer = new QTimer(qApp);
    const testing::TestInfo* test = testing::UnitTest::GetInstance()->current_test_info();
    QObject::connect(timer, &QTimer::timeout, timer, [=] {
        const QPointer<QWidget> dialog = QApplication::activeModalWidget();
        const bool sameTest = test == testing::UnitTest::GetInstance()->current_test_info();
        if (sameTest && (dialog == nullptr || dialog->property("driven").toBool() || !wanted(*dialog)))
            return;
        timer->stop();
        if (!sameTest)
            return;
        dialog->setProperty("driven", true);
        EXPECT_NO_THROW(action(*dialog));
        if (dialog != nullptr && dialog->isVisible())
            dialog->close();
    });
    timer->start(1);
}

} // namespace

void settle()
{
    for (int round = 0; round < 3; ++round) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCoreApplication::processEvents();
    }
}

QWidget* findVisible(const QWidget& root, const QString& name)
{
    settle();
    for (QWidget* child : root.findChildren<QWidget*>(name)) {
        if (child->isVisible())
            return child;
    }
    return nullptr;
}

void throwNotFound(const QString& name)
{
    throw std::runtime_error("Nothing visible is called " + name.toStdString());
}

void type(QWidget& root, const QString& name, const QString& text)
{
    unfold(root, name);
    auto& field = find<QLineEdit>(root, name);
    field.setFocus();
    field.selectAll();
    if (text.isEmpty())
        QTest::keyClick(&field, Qt::Key_Delete);
    typeKeys(field, text);
    settle();
}

void choose(QWidget& root, const QString& name, const QString& entry)
{
    unfold(root, name);
    auto& box = find<QComboBox>(root, name);
    const int index = box.findData(entry) >= 0 ? box.findData(entry) : box.findText(entry);
    if (index < 0)
        throwNotFound(entry);
    box.setCurrentIndex(index);
    emit box.activated(index);
    settle();
}

void click(QWidget& root, const QString& nameOrText)
{
    unfold(root, nameOrText);
    settle();
    for (QAbstractButton* button : root.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && isCalled(*button, button->text(), nameOrText)) {
            EXPECT_TRUE(button->isEnabled()) << nameOrText.toStdString();
            button->click();
            settle();
            return;
        }
    }
    throwNotFound(nameOrText);
}

void trigger(QWidget& root, const QString& nameOrText)
{
    for (QAction* action : root.findChildren<QAction*>()) {
        if (isCalled(*action, action->text(), nameOrText)) {
            EXPECT_TRUE(action->isEnabled()) << nameOrText.toStdString();
            action->trigger();
            settle();
            return;
        }
    }
    throwNotFound(nameOrText);
}

void pick(QWidget& root, const QString& name, const QString& query)
{
    QTest::mouseClick(&find(root, name), Qt::LeftButton);
    type(root, "search", query);
    QTest::keyClick(&find(root, "search"), Qt::Key_Return);
    settle();
}

void drag(QWidget& widget, QPointF from, QPointF to)
{
    const auto send = [&](QEvent::Type type, QPointF place, Qt::MouseButton button, Qt::MouseButtons held) {
        QMouseEvent event(type, place, widget.mapToGlobal(place), button, held, Qt::NoModifier);
        QApplication::sendEvent(&widget, &event);
        settle();
    };
    send(QEvent::MouseButtonPress, from, Qt::LeftButton, Qt::LeftButton);
    send(QEvent::MouseMove, (from + to) / 2, Qt::NoButton, Qt::LeftButton);
    send(QEvent::MouseMove, to, Qt::NoButton, Qt::LeftButton);
    send(QEvent::MouseButtonRelease, to, Qt::LeftButton, Qt::NoButton);
}

QString textOf(const QWidget& root, const QString& name)
{
    const QWidget& widget = find(root, name);
    if (const auto* label = qobject_cast<const QLabel*>(&widget);
        label != nullptr && label->textFormat() == Qt::RichText)
        return QTextDocumentFragment::fromHtml(label->text()).toPlainText();
    return widget.property(widget.inherits("QComboBox") ? "currentText" : "text").toString();
}

void whenDialogOpens(const std::function<void(QWidget& dialog)>& action)
{
    waitForModal([](const QWidget& dialog) { return !dialog.inherits("QFileDialog"); }, action);
}

void whenAskedForFile(const QString& path)
{
    waitForModal([](const QWidget& dialog) { return dialog.inherits("QFileDialog"); },
                 [path](QWidget& dialog) {
                     find<QLineEdit>(dialog, "fileNameEdit").setText(path);
                     static_cast<QDialog&>(dialog).accept();
                 });
}

void screenshot(QWidget& widget, const QString& name)
{
    settle();
    const QPixmap image = widget.grab();
    if (const QString folder = qEnvironmentVariable("SWARF_SCREENSHOTS"); !folder.isEmpty()) {
        EXPECT_TRUE(image.save(folder + u'/' + name + ".png"));
    }
}

} // namespace swarf::test
