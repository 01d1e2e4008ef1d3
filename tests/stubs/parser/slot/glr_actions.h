case 1:
if (yyvsp[0] > 100)
    YYERROR;
break;
case 2:
yyval++;
break;
