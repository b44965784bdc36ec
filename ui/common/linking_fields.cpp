#include "common/linking_fields.h"

#include "common/input_form.h"
#include "library/library.h"
#include "library/tool_words.h"
#include "report/wording.h"

#include <QCoreApplication>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>

#include <set>

namespace swarf {
namespace {

template <class T>
void addNames(std::set<std::string>& names, const std::vector<T>& records, std::string T::* field)
{
    for (const T& record : records)
        names.insert(record.*field);
}

std::set<std::string> namesInUse(const std::string& field, const Library& library)
{
    std::set<std::string> names;
    for (const Choice& known : toolWords(field))
        names.insert(known.name);
    if (field == "kind")
        addNames(names, library.tools, &Tool::kind);
    else if (field == "tool_material")
        addNames(names, library.cuttingData, &CuttingData::toolMaterial);
    else if (field == "cutting_group")
        addNames(names, library.cuttingData, &CuttingData::cuttingGroup);
    else if (field == "material")
        addNames(names, library.materials, &Material::id);
    names.erase("");
    return names;
}

QIcon arrowFor(const QWidget& field)
{
    QPixmap pixmap(32, 32);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(
        QPen(field.palette().color(QPalette::PlaceholderText), 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QPolygon({{8, 12}, {16, 20}, {24, 12}}));
    painter.end();
    return pixmap;
}

} // namespace

LinkingFields::LinkingFields(const std::vector<InputSpec>& fields, const Library& library, const Presenter& presenter)
{
    for (const InputSpec& field : fields) {
        for (const std::string& name :
             field.kind == FieldKind::Text ? namesInUse(field.name, library) : std::set<std::string>())
            m_words[field.name].push_back({name, plainString(toolWord(field.name, name), presenter)});
    }
}

Record LinkingFields::inShopWords(Record record) const
{
    for (const auto& [field, words] : m_words) {
        if (const auto word = std::ranges::find(words, record[field].text(), &Word::stored); word != words.end())
            record.set(field, word->shown.toStdString());
    }
    return record;
}

Record LinkingFields::asStored(Record record) const
{
    for (const auto& [field, words] : m_words) {
        const QString typed = QString::fromStdString(record[field].text()).trimmed();
        const auto fits = [&](const Word& word) { return typed.compare(word.shown, Qt::CaseInsensitive) == 0; };
        if (const auto word = std::ranges::find_if(words, fits); word != words.end())
            record.set(field, word->stored);
    }
    return record;
}

void LinkingFields::offerIn(InputForm& form) const
{
    for (const auto& [name, words] : m_words) {
        auto* field = qobject_cast<QLineEdit*>(form.field(name));
        if (field == nullptr)
            continue;
        auto* menu = new QMenu(field);
        for (const Word& word : words) {
            menu->addAction(QString(word.shown).replace(u'&', "&&"), field, [field, text = word.shown] {
                field->selectAll();
                field->insert(text);
            });
        }
        QAction* open = field->addAction(arrowFor(*field), QLineEdit::TrailingPosition);
        open->setText(QCoreApplication::translate("LinkingFields", "Choose one that is in use"));
        open->setShortcut(Qt::ALT | Qt::Key_Down);
        open->setShortcutContext(Qt::WidgetShortcut);
        QObject::connect(open, &QAction::triggered, menu,
                         [menu, field] { menu->popup(field->mapToGlobal(field->rect().bottomLeft())); });
    }
}

} // namespace swarf
