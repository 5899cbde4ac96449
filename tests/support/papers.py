from desk.operations.printing.pdfs import pdf_of
from tests.support.reading_pdf import pdf_text


def printed(office, paper, account=0, **options):
    """The text of a paper as it comes out of the printer, without white space."""
    return pdf_text(office.ask(pdf_of, account, paper, **options))
