yylloc.first_line = 1;
