#include "mylex/automata/classes.h"

void byte_classes_refine(ByteClasses *classes, const ByteSet *bytes)
{
    int numbers[BYTE_COUNT][2] = {0}; /* by old class and membership: the new class, plus 1 */
    classes->count = 0;
    for (int byte = 0; byte < BYTE_COUNT; byte++) {
        int *number = &numbers[classes->of_byte[byte]][byte_set_has(bytes, byte)];
        if (*number == 0)
            *number = ++classes->count;
        classes->of_byte[byte] = (uint8_t)(*number - 1);
    }
}

ByteSet byte_classes_of(const ByteClasses *classes, const ByteSet *bytes)
{
    ByteSet result = {0};
    for (int byte = 0; byte < BYTE_COUNT; byte++)
        if (byte_set_has(bytes, byte))
            byte_set_add(&result, classes->of_byte[byte]);
    return result;
}

int byte_classes_lowest_byte(const ByteClasses *classes, int class_id)
{
    int byte = 0;
    while (classes->of_byte[byte] != class_id)
        byte++;
    return byte;
}
