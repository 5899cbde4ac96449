import pypdfium2


def pdf_text(pdf):
    """All pages' text, without white space, so that where a line wraps does not matter."""
    document = pypdfium2.PdfDocument(pdf)
    return "".join("".join(page.get_textpage().get_text_range().split()) for page in document)
