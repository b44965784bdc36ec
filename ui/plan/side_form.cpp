#include "plan/side_form.h"

#include "common/input_form.h"
#include "common/record_picker.h"
#include "common/text_label.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QScrollArea>
#include <QToolButton>

namespace swarf {
namespace {

constexpr int margin = 12;
constexpr qsizetype longestTitle = 90;

} // namespace

SideForm::SideForm(PlanSession& session)
    : m_session(session), m_title(headingLabel({}, 1.15)->wrapping()),
      m_reason((new TextLabel({}, Tone::Muted))->wrapping())
{
    m_title->setObjectName("side.title");
    auto* content = new QWidget;
    m_body = new QVBoxLayout(content);
    m_body->setContentsMargins(margin, 10, margin, margin);
    m_body->setSpacing(6);
    m_body->addWidget(m_title);
    m_reason->setObjectName("why");
    m_reason->hide();
    m_body->addWidget(m_reason);
    m_body->addStretch(1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(scrolling(content), 1);
}

void SideForm::focusField(const std::string& name)
{
    if (auto* picker = findChild<RecordPicker*>(QString::fromStdString("pick." + name))) {
        picker->setFocus();
        return;
    }
    for (InputForm* form : findChildren<InputForm*>()) {
        if (form->isVisibleTo(this) && form->field(name) != nullptr) {
            form->focusInput(name);
            return;
        }
    }
}

void SideForm::setTitle(const Text& title)
{
    const QString words = m_session.words(title).simplified();
    m_title->setWords(words.size() > longestTitle ? words.left(longestTitle) + u'…' : words);
}

void SideForm::setReason(const std::string& reason)
{
    m_reason->setWords(QCoreApplication::translate("SideForm", "Why: %1").arg(QString::fromStdString(reason)));
    m_reason->setVisible(!reason.empty());
}

void SideForm::addHeading(const QString& heading)
{
    TextLabel* label = headingLabel(heading);
    label->setTone(Tone::Accent);
    m_body->insertSpacing(m_body->count() - 1, 4);
    add(label);
}

void SideForm::add(QWidget* widget)
{
    m_body->insertWidget(m_body->count() - 1, widget);
}

void SideForm::addToFoot(QWidget* widget)
{
    layout()->addWidget(widget);
}

QWidget* SideForm::addPicker(const QString& label, RecordPicker* picker, const std::function<void()>& editCopy)
{
    auto* edit = new QToolButton;
    edit->setObjectName(picker->objectName() + QLatin1String(".edit"));
    edit->setText(QCoreApplication::translate("SideForm", "Data…"));
    edit->setAccessibleName(QCoreApplication::translate("SideForm", "%1: data").arg(label));
    connect(edit, &QToolButton::clicked, this, editCopy);
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(new TextLabel(label));
    layout->addWidget(picker, 1);
    layout->addWidget(edit);
    add(row);
    return row;
}

} // namespace swarf
