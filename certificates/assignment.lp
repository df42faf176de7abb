\ The permutations of 1, ..., 4. yij = 1 says that xi is j.
Minimize
 0 x1 + 0 x2 + 0 x3 + 0 x4
Subject To
 value1: x1 - y11 - 2 y12 - 3 y13 - 4 y14 = 0
 value2: x2 - y21 - 2 y22 - 3 y23 - 4 y24 = 0
 value3: x3 - y31 - 2 y32 - 3 y33 - 4 y34 = 0
 value4: x4 - y41 - 2 y42 - 3 y43 - 4 y44 = 0
 place1: y11 + y12 + y13 + y14 = 1
 place2: y21 + y22 + y23 + y24 = 1
 place3: y31 + y32 + y33 + y34 = 1
 place4: y41 + y42 + y43 + y44 = 1
 number1: y11 + y21 + y31 + y41 <= 1
 number2: y12 + y22 + y32 + y42 <= 1
 number3: y13 + y23 + y33 + y43 <= 1
 number4: y14 + y24 + y34 + y44 <= 1
End
