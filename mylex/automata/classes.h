/* Byte classes: the coarsest partition of the bytes in which given sets are unions of classes. */
#ifndef MYLEX_AUTOMATA_CLASSES_H
#define MYLEX_AUTOMATA_CLASSES_H

#include "mylex/automata/dfa.h"

#define ONE_BYTE_CLASS ((ByteClasses){.count = 1})

/* Splits each class that lies partly in the set. */
void byte_classes_refine(ByteClasses *classes, const ByteSet *bytes);

/* The numbers of the classes that make up a set. */
ByteSet byte_classes_of(const ByteClasses *classes, const ByteSet *bytes);

int byte_classes_lowest_byte(const ByteClasses *classes, int class_id);

#endif
