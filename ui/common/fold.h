#pragma once

#include <QWidget>

class QToolButton;

namespace swarf {

/// A title that opens and closes the widget under it. It starts closed.
class Fold : public QWidget {
    Q_OBJECT

public:
    Fold(const QString& title, QWidget* content, QWidget* parent = nullptr);

    void setTitle(const QString& title);
    void setOpen(bool open);
    [[nodiscard]] bool isOpen() const;

signals:
    void toggled(bool open);

private:
    QToolButton* m_button;
    QWidget* m_content;
    QString m_title;
};

} // namespace swarf
