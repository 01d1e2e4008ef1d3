case 1:
return 1;
case 2:
YY_BREAK
