% A typed problem.
% Expected: Theorem

tff(reader_type, type, reader: $tType).
tff(book_type, type, book: $tType).
tff(has_type, type, has: (reader * book) > $o).
tff(lent_type, type, lent: book > $o).
tff(atlas_type, type, atlas: book).
tff(lending, axiom, ![B: book]: (lent(B) <=> ?[R: reader]: has(R, B))).
tff(on_the_shelf, axiom, ~lent(atlas)).
tff(nobody_has_it, conjecture, ![R: reader]: ~has(R, atlas)).
