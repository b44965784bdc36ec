#include "common/print_preview.h"

#include "base/refusal.h"
#include "common/dialogs.h"
#include "common/text_label.h"
#include "report/pdf/document.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QPushButton>
#include <QScreen>
#include <QSettings>

namespace swarf {
namespace {

constexpr const char* letterSetting = "print/letter";

} // namespace

pdf::Paper preferredPaper()
{
    const QLocale::Territory land = QLocale().territory();
    const bool letter =
        QSettings().value(letterSetting, land == QLocale::UnitedStates || land == QLocale::Canada).toBool();
    return letter ? pdf::Paper::Letter : pdf::Paper::A4;
}

PrintPreview::PrintPreview(const QString& name, Maker make, QWidget* parent)
    : QDialog(parent), m_make(std::move(make)), m_previewed(std::make_unique<QPrinter>(QPrinter::HighResolution)),
      m_paper(new QComboBox), m_options(new QHBoxLayout), m_status(new TextLabel)
{
    setWindowTitle(name);
    m_previewed->setOutputFormat(QPrinter::PdfFormat);
    m_sheets = new QPrintPreviewWidget(m_previewed.get());
    m_sheets->setZoomMode(QPrintPreviewWidget::FitToWidth);
    m_status->setObjectName("sheets");
    m_paper->setObjectName("paper");
    m_paper->setAccessibleName(tr("Paper"));
    m_paper->addItems({tr("A4"), tr("Letter")});
    m_paper->setCurrentIndex(static_cast<int>(preferredPaper()));
    m_options->addWidget(m_paper);

    auto* top = new QHBoxLayout;
    top->addLayout(m_options);
    top->addWidget(m_status->wrapping(), 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_sheets, 1);
    layout->addLayout(makeButtons());
    resize(QSize(940, 900).boundedTo(screen()->availableSize() - QSize(0, 50)));

    connect(m_sheets, &QPrintPreviewWidget::paintRequested, this, [this](QPrinter* printer) {
        if (m_document)
            m_document->print(*printer);
    });
    connect(m_paper, &QComboBox::currentIndexChanged, this, [this](int index) {
        QSettings().setValue(letterSetting, index == 1);
        refresh();
    });
}

PrintPreview::~PrintPreview()
{
    // It refers to the printer.
    delete m_sheets;
}

void PrintPreview::addOption(QWidget* option)
{
    m_options->addWidget(option);
}

void PrintPreview::refresh()
{
    try {
        m_document = std::make_unique<pdf::Document>(m_make(static_cast<pdf::Paper>(m_paper->currentIndex())));
        const int count = m_document->sheetCount();
        m_status->setWords(count == 1 ? tr("1 sheet") : tr("%1 sheets").arg(count));
    } catch (const Refusal& refusal) {
        m_document.reset();
        m_status->setWords(refusal.message(), presenterFor({}));
    }
    m_status->setTone(m_document ? Tone::Muted : Tone::Fault);
    for (QWidget* outlet : m_outlets)
        outlet->setEnabled(m_document != nullptr);
    m_sheets->updatePreview();
}

void PrintPreview::showEvent(QShowEvent* event)
{
    if (!m_document)
        refresh();
    QDialog::showEvent(event);
}

QBoxLayout* PrintPreview::makeButtons()
{
    auto* row = new QHBoxLayout;
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
        return button;
    };
    add("whole_sheet", tr("Whole sheet"), [this] { m_sheets->fitInView(); });
    add("fit_width", tr("Fit width"), [this] { m_sheets->fitToWidth(); });
    add("zoom_in", tr("Larger"), [this] { m_sheets->zoomIn(1.25); });
    row->addStretch();
    add("close", tr("Close"), [this] { reject(); });
    m_outlets.push_back(add("save_pdf", tr("Save as PDF…"), [this] { savePdf(); }));
    QPushButton* printButton = add("print_sheets", tr("Print…"), [this] { print(); });
    printButton->setDefault(true);
    m_outlets.push_back(printButton);
    return row;
}

void PrintPreview::print()
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(windowTitle());
    printer.setPageLayout(m_previewed->pageLayout());
    QPrintDialog dialog(&printer, this);
    dialog.setMinMax(1, m_document->sheetCount());
    const auto send = [&] {
        if (!m_document->print(printer))
            refuse("printer", msg("The printer did not take the sheets. Check it, or save them as a PDF."));
    };
    if (dialog.exec() == QDialog::Accepted && attempt(this, send))
        accept();
}

void PrintPreview::savePdf()
{
    if (saveAs(this, windowTitle() + QStringLiteral(".pdf"), tr("PDF document (*.pdf)"),
               [this](const QString&) { return m_document->pdf(); }))
        accept();
}

} // namespace swarf
