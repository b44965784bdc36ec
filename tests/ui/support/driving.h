#pragma once

#include <QWidget>
#include <gtest/gtest.h>

#include <functional>

// Works widgets as a user would. A name is an object name; a form's fields have their inputs' names.
// Only what is visible is found, and what is not found fails the test.

void PrintTo(const QString& text, std::ostream* out);

namespace swarf::test {

/// Lets layouts, paints and deferred deletions happen.
void settle();

[[nodiscard]] QWidget* findVisible(const QWidget& root, const QString& name);
[[noreturn]] void throwNotFound(const QString& name);

/// With no name, the first visible widget of that type.
template <class Widget = QWidget>
[[nodiscard]] Widget& find(const QWidget& root, const QString& name = {})
{
    settle();
    for (QWidget* child : root.findChildren<QWidget*>()) {
        auto* widget = dynamic_cast<Widget*>(child);
        if (widget != nullptr && child->isVisible() && (name.isEmpty() || child->objectName() == name))
            return *widget;
    }
    throwNotFound(name.isEmpty() ? typeid(Widget).name() : name);
}

/// Replaces the field's text key by key, unfolding it if need be. The field keeps the focus.
void type(QWidget& root, const QString& name, const QString& text);
/// Picks the entry of a combo box that has this data or text.
void choose(QWidget& root, const QString& name, const QString& entry);
/// Clicks the button or check box that has this name or text.
void click(QWidget& root, const QString& nameOrText);
/// Triggers the action that has this name or text, in any menu under `root`.
void trigger(QWidget& root, const QString& nameOrText);
/// Opens a picker ("pick.material", "pick.machine", "pick.tool", "pick.head"), types and takes the first match.
void pick(QWidget& root, const QString& name, const QString& query);
void drag(QWidget& widget, QPointF from, QPointF to);
/// The text of a label, field, combo box or button, without markup.
[[nodiscard]] QString textOf(const QWidget& root, const QString& name);

/// Runs `action` on the next modal dialog to open, which is then closed if it is still open.
void whenDialogOpens(const std::function<void(QWidget& dialog)>& action);
/// Gives this path to the next file dialog.
void whenAskedForFile(const QString& path);

/// Saves NAME.png in the folder that $SWARF_SCREENSHOTS names, if it is set. Paints the widget either way.
void screenshot(QWidget& widget, const QString& name);

} // namespace swarf::test
