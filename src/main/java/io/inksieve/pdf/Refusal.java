package io.inksieve.pdf;

/** Why a file or a page is not read, in words for its owner. Unchecked, since PDFBox swallows an IOException. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
        super(reason);
    }
}
