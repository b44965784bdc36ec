#include "common/fold.h"

#include <QBoxLayout>
#include <QToolButton>

namespace swarf {

Fold::Fold(const QString& title, QWidget* content, QWidget* parent)
    : QWidget(parent), m_button(new QToolButton), m_content(content)
{
    m_button->setAutoRaise(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(m_button, 0, Qt::AlignLeft);
    layout->addWidget(content);
    content->hide();
    setTitle(title);
    connect(m_button, &QToolButton::clicked, this, [this] { setOpen(!isOpen()); });
}

void Fold::setTitle(const QString& title)
{
    m_title = title;
    m_button->setText((isOpen() ? QStringLiteral("▾ ") : QStringLiteral("▸ ")) +
                      QString(title).replace(u'&', QStringLiteral("&&")));
    m_button->setAccessibleName(title);
}

void Fold::setOpen(bool open)
{
    if (open == isOpen())
        return;
    m_content->setVisible(open);
    setTitle(m_title);
    emit toggled(open);
}

bool Fold::isOpen() const
{
    return !m_content->isHidden();
}

} // namespace swarf
