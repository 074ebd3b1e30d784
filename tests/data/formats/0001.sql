PRAGMA application_id = 1380012105;
BEGIN TRANSACTION;
CREATE TABLE absence (
    id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    first_day DATE NOT NULL,
    last_day DATE NOT NULL,
    reason VARCHAR NOT NULL,
    excused BOOLEAN NOT NULL,
    CONSTRAINT pk_absence PRIMARY KEY (id),
    CONSTRAINT ck_absence_days CHECK (first_day <= last_day),
    CONSTRAINT fk_absence_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
INSERT INTO "absence" VALUES(1,3,'2027-03-01','2027-03-31','Flu',1);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE balance (
    id INTEGER NOT NULL,
    term_id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    kind VARCHAR NOT NULL,
    amount INTEGER NOT NULL,
    round_id INTEGER,
    absence_id INTEGER,
    exam_id INTEGER,
    note VARCHAR NOT NULL,
    CONSTRAINT pk_balance PRIMARY KEY (id),
    CONSTRAINT ck_balance_kind CHECK (kind IN ('opening', 'correction', 'credit')),
    CONSTRAINT fk_balance_term_id FOREIGN KEY(term_id) REFERENCES term (id),
    CONSTRAINT fk_balance_person_id FOREIGN KEY(person_id) REFERENCES person (id),
    CONSTRAINT fk_balance_round_id FOREIGN KEY(round_id) REFERENCES round (id),
    CONSTRAINT fk_balance_absence_id FOREIGN KEY(absence_id) REFERENCES absence (id) ON DELETE CASCADE,
    CONSTRAINT fk_balance_exam_id FOREIGN KEY(exam_id) REFERENCES exam (id) ON DELETE CASCADE
);
INSERT INTO "balance" VALUES(1,1,1,'opening',3,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(2,1,2,'opening',3,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(3,1,3,'opening',0,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(4,1,4,'opening',2,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(5,1,5,'opening',2,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(6,1,6,'opening',1,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(7,1,7,'opening',3,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(8,1,8,'opening',3,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(9,1,9,'opening',3,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(10,1,10,'opening',1,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(11,1,11,'opening',2,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(12,1,12,'opening',0,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(13,1,13,'opening',2,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(14,1,14,'opening',2,NULL,NULL,NULL,'from Proctor_Log.csv');
INSERT INTO "balance" VALUES(15,1,3,'credit',1,1,1,1,'excused');
INSERT INTO "balance" VALUES(16,1,3,'credit',1,1,1,3,'excused');
INSERT INTO "balance" VALUES(17,1,1,'correction',1,1,NULL,NULL,'Resit');
CREATE TABLE booking (
    id INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    room_id INTEGER NOT NULL,
    date DATE NOT NULL,
    CONSTRAINT pk_booking PRIMARY KEY (id),
    CONSTRAINT ck_booking_hours CHECK (0 <= start_minute AND start_minute < end_minute AND end_minute <= 1440),
    CONSTRAINT fk_booking_room_id FOREIGN KEY(room_id) REFERENCES room (id)
);
INSERT INTO "booking" VALUES(5,840,960,1,'2027-03-13');
INSERT INTO "booking" VALUES(6,840,960,2,'2027-03-13');
INSERT INTO "booking" VALUES(7,480,600,3,'2027-03-02');
INSERT INTO "booking" VALUES(8,480,600,5,'2027-03-02');
INSERT INTO "booking" VALUES(9,600,720,6,'2027-03-05');
INSERT INTO "booking" VALUES(10,600,720,3,'2027-03-05');
CREATE TABLE change (
    id INTEGER NOT NULL,
    history_id INTEGER NOT NULL,
    table_name VARCHAR NOT NULL,
    row_id INTEGER NOT NULL,
    "before" VARCHAR,
    "after" VARCHAR,
    CONSTRAINT pk_change PRIMARY KEY (id),
    CONSTRAINT fk_change_history_id FOREIGN KEY(history_id) REFERENCES history (id) ON DELETE CASCADE
);
INSERT INTO "change" VALUES(1,1,'room',1,NULL,'{"id":1,"name":"03-210","capacity":55,"observations":"Doorkeeper"}');
INSERT INTO "change" VALUES(2,1,'room',2,NULL,'{"id":2,"name":"0412","capacity":55,"observations":"Doorkeeper"}');
INSERT INTO "change" VALUES(3,1,'room',3,NULL,'{"id":3,"name":"6101","capacity":110,"observations":"Card"}');
INSERT INTO "change" VALUES(4,1,'room',4,NULL,'{"id":4,"name":"10 A","capacity":40,"observations":"Key"}');
INSERT INTO "change" VALUES(5,1,'room',5,NULL,'{"id":5,"name":"Aula Máxima","capacity":170,"observations":"Access Code"}');
INSERT INTO "change" VALUES(6,1,'room',6,NULL,'{"id":6,"name":"3-10","capacity":60,"observations":"Doorkeeper"}');
INSERT INTO "change" VALUES(7,1,'person',1,NULL,'{"id":1,"name":"Ana Muñoz","university_id":"00001","email":"00001@example.edu","cell":"C 00001","level":"Postgraduate","experience":5.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(8,1,'person',2,NULL,'{"id":2,"name":"José Pérez","university_id":"00002","email":"00002@example.edu","cell":"C 00002","level":"Undergraduate","experience":1.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(9,1,'person',3,NULL,'{"id":3,"name":"Zoë O''Neill","university_id":"00003","email":"00003@example.edu","cell":"C 00003","level":"Undergraduate","experience":5.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(10,1,'person',4,NULL,'{"id":4,"name":"Björn Åberg","university_id":"00004","email":"00004@example.edu","cell":"C 00004","level":"Undergraduate","experience":5.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(11,1,'person',5,NULL,'{"id":5,"name":"Inés Núñez","university_id":"00005","email":"00005@example.edu","cell":"C 00005","level":"Postgraduate","experience":1.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(12,1,'person',6,NULL,'{"id":6,"name":"Léa Dupré","university_id":"00006","email":"00006@example.edu","cell":"C 00006","level":"Undergraduate","experience":4.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(13,1,'person',7,NULL,'{"id":7,"name":"Omar Haddad","university_id":"00007","email":"00007@example.edu","cell":"C 00007","level":"Undergraduate","experience":3.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(14,1,'person',8,NULL,'{"id":8,"name":"Mei Chen","university_id":"00008","email":"00008@example.edu","cell":"C 00008","level":"Undergraduate","experience":3.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(15,1,'person',9,NULL,'{"id":9,"name":"Ravi Nair","university_id":"00009","email":"00009@example.edu","cell":"C 00009","level":"Undergraduate","experience":2.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(16,1,'person',10,NULL,'{"id":10,"name":"Sara Öztürk","university_id":"00010","email":"00010@example.edu","cell":"C 00010","level":"Undergraduate","experience":4.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(17,1,'person',11,NULL,'{"id":11,"name":"Tomás Ibáñez","university_id":"00011","email":"00011@example.edu","cell":"C 00011","level":"Undergraduate","experience":4.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(18,1,'person',12,NULL,'{"id":12,"name":"Nia Okafor","university_id":"00012","email":"00012@example.edu","cell":"C 00012","level":"Undergraduate","experience":3.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(19,1,'person',13,NULL,'{"id":13,"name":"Eva Nagy","university_id":"00013","email":"00013@example.edu","cell":"C 00013","level":"Undergraduate","experience":1.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(20,1,'person',14,NULL,'{"id":14,"name":"Kim Na","university_id":"00014","email":"00014@example.edu","cell":"C 00014","level":"Undergraduate","experience":1.0,"share":"1","max_duties":null,"in_timetable":1,"in_professors":0}');
INSERT INTO "change" VALUES(21,1,'slot',1,NULL,'{"id":1,"start_minute":480,"end_minute":600,"weekday":0}');
INSERT INTO "change" VALUES(22,1,'slot',2,NULL,'{"id":2,"start_minute":600,"end_minute":720,"weekday":0}');
INSERT INTO "change" VALUES(23,1,'slot',3,NULL,'{"id":3,"start_minute":720,"end_minute":840,"weekday":0}');
INSERT INTO "change" VALUES(24,1,'slot',4,NULL,'{"id":4,"start_minute":840,"end_minute":960,"weekday":0}');
INSERT INTO "change" VALUES(25,1,'slot',5,NULL,'{"id":5,"start_minute":960,"end_minute":1080,"weekday":0}');
INSERT INTO "change" VALUES(26,1,'slot',6,NULL,'{"id":6,"start_minute":480,"end_minute":600,"weekday":1}');
INSERT INTO "change" VALUES(27,1,'slot',7,NULL,'{"id":7,"start_minute":600,"end_minute":720,"weekday":1}');
INSERT INTO "change" VALUES(28,1,'slot',8,NULL,'{"id":8,"start_minute":720,"end_minute":840,"weekday":1}');
INSERT INTO "change" VALUES(29,1,'slot',9,NULL,'{"id":9,"start_minute":840,"end_minute":960,"weekday":1}');
INSERT INTO "change" VALUES(30,1,'slot',10,NULL,'{"id":10,"start_minute":960,"end_minute":1080,"weekday":1}');
INSERT INTO "change" VALUES(31,1,'slot',11,NULL,'{"id":11,"start_minute":480,"end_minute":600,"weekday":2}');
INSERT INTO "change" VALUES(32,1,'slot',12,NULL,'{"id":12,"start_minute":600,"end_minute":720,"weekday":2}');
INSERT INTO "change" VALUES(33,1,'slot',13,NULL,'{"id":13,"start_minute":720,"end_minute":840,"weekday":2}');
INSERT INTO "change" VALUES(34,1,'slot',14,NULL,'{"id":14,"start_minute":840,"end_minute":960,"weekday":2}');
INSERT INTO "change" VALUES(35,1,'slot',15,NULL,'{"id":15,"start_minute":960,"end_minute":1080,"weekday":2}');
INSERT INTO "change" VALUES(36,1,'slot',16,NULL,'{"id":16,"start_minute":480,"end_minute":600,"weekday":3}');
INSERT INTO "change" VALUES(37,1,'slot',17,NULL,'{"id":17,"start_minute":600,"end_minute":720,"weekday":3}');
INSERT INTO "change" VALUES(38,1,'slot',18,NULL,'{"id":18,"start_minute":720,"end_minute":840,"weekday":3}');
INSERT INTO "change" VALUES(39,1,'slot',19,NULL,'{"id":19,"start_minute":840,"end_minute":960,"weekday":3}');
INSERT INTO "change" VALUES(40,1,'slot',20,NULL,'{"id":20,"start_minute":960,"end_minute":1080,"weekday":3}');
INSERT INTO "change" VALUES(41,1,'slot',21,NULL,'{"id":21,"start_minute":480,"end_minute":600,"weekday":4}');
INSERT INTO "change" VALUES(42,1,'slot',22,NULL,'{"id":22,"start_minute":600,"end_minute":720,"weekday":4}');
INSERT INTO "change" VALUES(43,1,'slot',23,NULL,'{"id":23,"start_minute":720,"end_minute":840,"weekday":4}');
INSERT INTO "change" VALUES(44,1,'slot',24,NULL,'{"id":24,"start_minute":840,"end_minute":960,"weekday":4}');
INSERT INTO "change" VALUES(45,1,'slot',25,NULL,'{"id":25,"start_minute":960,"end_minute":1080,"weekday":4}');
INSERT INTO "change" VALUES(46,1,'slot',26,NULL,'{"id":26,"start_minute":480,"end_minute":600,"weekday":5}');
INSERT INTO "change" VALUES(47,1,'slot',27,NULL,'{"id":27,"start_minute":600,"end_minute":720,"weekday":5}');
INSERT INTO "change" VALUES(48,1,'slot',28,NULL,'{"id":28,"start_minute":720,"end_minute":840,"weekday":5}');
INSERT INTO "change" VALUES(49,1,'slot',29,NULL,'{"id":29,"start_minute":840,"end_minute":960,"weekday":5}');
INSERT INTO "change" VALUES(50,1,'slot',30,NULL,'{"id":30,"start_minute":960,"end_minute":1080,"weekday":5}');
INSERT INTO "change" VALUES(51,1,'free_slot',1,NULL,'{"id":1,"person_id":1,"slot_id":2}');
INSERT INTO "change" VALUES(52,1,'free_slot',2,NULL,'{"id":2,"person_id":1,"slot_id":5}');
INSERT INTO "change" VALUES(53,1,'free_slot',3,NULL,'{"id":3,"person_id":1,"slot_id":6}');
INSERT INTO "change" VALUES(54,1,'free_slot',4,NULL,'{"id":4,"person_id":1,"slot_id":8}');
INSERT INTO "change" VALUES(55,1,'free_slot',5,NULL,'{"id":5,"person_id":1,"slot_id":9}');
INSERT INTO "change" VALUES(56,1,'free_slot',6,NULL,'{"id":6,"person_id":1,"slot_id":15}');
INSERT INTO "change" VALUES(57,1,'free_slot',7,NULL,'{"id":7,"person_id":1,"slot_id":21}');
INSERT INTO "change" VALUES(58,1,'free_slot',8,NULL,'{"id":8,"person_id":1,"slot_id":22}');
INSERT INTO "change" VALUES(59,1,'free_slot',9,NULL,'{"id":9,"person_id":1,"slot_id":24}');
INSERT INTO "change" VALUES(60,1,'free_slot',10,NULL,'{"id":10,"person_id":1,"slot_id":25}');
INSERT INTO "change" VALUES(61,1,'free_slot',11,NULL,'{"id":11,"person_id":1,"slot_id":27}');
INSERT INTO "change" VALUES(62,1,'free_slot',12,NULL,'{"id":12,"person_id":2,"slot_id":3}');
INSERT INTO "change" VALUES(63,1,'free_slot',13,NULL,'{"id":13,"person_id":2,"slot_id":4}');
INSERT INTO "change" VALUES(64,1,'free_slot',14,NULL,'{"id":14,"person_id":2,"slot_id":5}');
INSERT INTO "change" VALUES(65,1,'free_slot',15,NULL,'{"id":15,"person_id":2,"slot_id":6}');
INSERT INTO "change" VALUES(66,1,'free_slot',16,NULL,'{"id":16,"person_id":2,"slot_id":7}');
INSERT INTO "change" VALUES(67,1,'free_slot',17,NULL,'{"id":17,"person_id":2,"slot_id":9}');
INSERT INTO "change" VALUES(68,1,'free_slot',18,NULL,'{"id":18,"person_id":2,"slot_id":11}');
INSERT INTO "change" VALUES(69,1,'free_slot',19,NULL,'{"id":19,"person_id":2,"slot_id":12}');
INSERT INTO "change" VALUES(70,1,'free_slot',20,NULL,'{"id":20,"person_id":2,"slot_id":21}');
INSERT INTO "change" VALUES(71,1,'free_slot',21,NULL,'{"id":21,"person_id":2,"slot_id":22}');
INSERT INTO "change" VALUES(72,1,'free_slot',22,NULL,'{"id":22,"person_id":2,"slot_id":26}');
INSERT INTO "change" VALUES(73,1,'free_slot',23,NULL,'{"id":23,"person_id":2,"slot_id":27}');
INSERT INTO "change" VALUES(74,1,'free_slot',24,NULL,'{"id":24,"person_id":2,"slot_id":29}');
INSERT INTO "change" VALUES(75,1,'free_slot',25,NULL,'{"id":25,"person_id":2,"slot_id":30}');
INSERT INTO "change" VALUES(76,1,'free_slot',26,NULL,'{"id":26,"person_id":3,"slot_id":1}');
INSERT INTO "change" VALUES(77,1,'free_slot',27,NULL,'{"id":27,"person_id":3,"slot_id":3}');
INSERT INTO "change" VALUES(78,1,'free_slot',28,NULL,'{"id":28,"person_id":3,"slot_id":4}');
INSERT INTO "change" VALUES(79,1,'free_slot',29,NULL,'{"id":29,"person_id":3,"slot_id":5}');
INSERT INTO "change" VALUES(80,1,'free_slot',30,NULL,'{"id":30,"person_id":3,"slot_id":6}');
INSERT INTO "change" VALUES(81,1,'free_slot',31,NULL,'{"id":31,"person_id":3,"slot_id":9}');
INSERT INTO "change" VALUES(82,1,'free_slot',32,NULL,'{"id":32,"person_id":3,"slot_id":13}');
INSERT INTO "change" VALUES(83,1,'free_slot',33,NULL,'{"id":33,"person_id":3,"slot_id":14}');
INSERT INTO "change" VALUES(84,1,'free_slot',34,NULL,'{"id":34,"person_id":3,"slot_id":15}');
INSERT INTO "change" VALUES(85,1,'free_slot',35,NULL,'{"id":35,"person_id":3,"slot_id":16}');
INSERT INTO "change" VALUES(86,1,'free_slot',36,NULL,'{"id":36,"person_id":3,"slot_id":17}');
INSERT INTO "change" VALUES(87,1,'free_slot',37,NULL,'{"id":37,"person_id":3,"slot_id":21}');
INSERT INTO "change" VALUES(88,1,'free_slot',38,NULL,'{"id":38,"person_id":3,"slot_id":22}');
INSERT INTO "change" VALUES(89,1,'free_slot',39,NULL,'{"id":39,"person_id":3,"slot_id":25}');
INSERT INTO "change" VALUES(90,1,'free_slot',40,NULL,'{"id":40,"person_id":3,"slot_id":26}');
INSERT INTO "change" VALUES(91,1,'free_slot',41,NULL,'{"id":41,"person_id":3,"slot_id":27}');
INSERT INTO "change" VALUES(92,1,'free_slot',42,NULL,'{"id":42,"person_id":3,"slot_id":29}');
INSERT INTO "change" VALUES(93,1,'free_slot',43,NULL,'{"id":43,"person_id":4,"slot_id":2}');
INSERT INTO "change" VALUES(94,1,'free_slot',44,NULL,'{"id":44,"person_id":4,"slot_id":3}');
INSERT INTO "change" VALUES(95,1,'free_slot',45,NULL,'{"id":45,"person_id":4,"slot_id":4}');
INSERT INTO "change" VALUES(96,1,'free_slot',46,NULL,'{"id":46,"person_id":4,"slot_id":6}');
INSERT INTO "change" VALUES(97,1,'free_slot',47,NULL,'{"id":47,"person_id":4,"slot_id":7}');
INSERT INTO "change" VALUES(98,1,'free_slot',48,NULL,'{"id":48,"person_id":4,"slot_id":8}');
INSERT INTO "change" VALUES(99,1,'free_slot',49,NULL,'{"id":49,"person_id":4,"slot_id":9}');
INSERT INTO "change" VALUES(100,1,'free_slot',50,NULL,'{"id":50,"person_id":4,"slot_id":12}');
INSERT INTO "change" VALUES(101,1,'free_slot',51,NULL,'{"id":51,"person_id":4,"slot_id":13}');
INSERT INTO "change" VALUES(102,1,'free_slot',52,NULL,'{"id":52,"person_id":4,"slot_id":14}');
INSERT INTO "change" VALUES(103,1,'free_slot',53,NULL,'{"id":53,"person_id":4,"slot_id":15}');
INSERT INTO "change" VALUES(104,1,'free_slot',54,NULL,'{"id":54,"person_id":4,"slot_id":16}');
INSERT INTO "change" VALUES(105,1,'free_slot',55,NULL,'{"id":55,"person_id":4,"slot_id":17}');
INSERT INTO "change" VALUES(106,1,'free_slot',56,NULL,'{"id":56,"person_id":4,"slot_id":18}');
INSERT INTO "change" VALUES(107,1,'free_slot',57,NULL,'{"id":57,"person_id":4,"slot_id":20}');
INSERT INTO "change" VALUES(108,1,'free_slot',58,NULL,'{"id":58,"person_id":4,"slot_id":21}');
INSERT INTO "change" VALUES(109,1,'free_slot',59,NULL,'{"id":59,"person_id":4,"slot_id":22}');
INSERT INTO "change" VALUES(110,1,'free_slot',60,NULL,'{"id":60,"person_id":4,"slot_id":23}');
INSERT INTO "change" VALUES(111,1,'free_slot',61,NULL,'{"id":61,"person_id":4,"slot_id":25}');
INSERT INTO "change" VALUES(112,1,'free_slot',62,NULL,'{"id":62,"person_id":4,"slot_id":26}');
INSERT INTO "change" VALUES(113,1,'free_slot',63,NULL,'{"id":63,"person_id":4,"slot_id":27}');
INSERT INTO "change" VALUES(114,1,'free_slot',64,NULL,'{"id":64,"person_id":4,"slot_id":28}');
INSERT INTO "change" VALUES(115,1,'free_slot',65,NULL,'{"id":65,"person_id":4,"slot_id":29}');
INSERT INTO "change" VALUES(116,1,'free_slot',66,NULL,'{"id":66,"person_id":4,"slot_id":30}');
INSERT INTO "change" VALUES(117,1,'free_slot',67,NULL,'{"id":67,"person_id":5,"slot_id":2}');
INSERT INTO "change" VALUES(118,1,'free_slot',68,NULL,'{"id":68,"person_id":5,"slot_id":6}');
INSERT INTO "change" VALUES(119,1,'free_slot',69,NULL,'{"id":69,"person_id":5,"slot_id":9}');
INSERT INTO "change" VALUES(120,1,'free_slot',70,NULL,'{"id":70,"person_id":5,"slot_id":10}');
INSERT INTO "change" VALUES(121,1,'free_slot',71,NULL,'{"id":71,"person_id":5,"slot_id":13}');
INSERT INTO "change" VALUES(122,1,'free_slot',72,NULL,'{"id":72,"person_id":5,"slot_id":17}');
INSERT INTO "change" VALUES(123,1,'free_slot',73,NULL,'{"id":73,"person_id":5,"slot_id":20}');
INSERT INTO "change" VALUES(124,1,'free_slot',74,NULL,'{"id":74,"person_id":5,"slot_id":22}');
INSERT INTO "change" VALUES(125,1,'free_slot',75,NULL,'{"id":75,"person_id":5,"slot_id":24}');
INSERT INTO "change" VALUES(126,1,'free_slot',76,NULL,'{"id":76,"person_id":5,"slot_id":26}');
INSERT INTO "change" VALUES(127,1,'free_slot',77,NULL,'{"id":77,"person_id":5,"slot_id":28}');
INSERT INTO "change" VALUES(128,1,'free_slot',78,NULL,'{"id":78,"person_id":5,"slot_id":30}');
INSERT INTO "change" VALUES(129,1,'free_slot',79,NULL,'{"id":79,"person_id":6,"slot_id":1}');
INSERT INTO "change" VALUES(130,1,'free_slot',80,NULL,'{"id":80,"person_id":6,"slot_id":2}');
INSERT INTO "change" VALUES(131,1,'free_slot',81,NULL,'{"id":81,"person_id":6,"slot_id":3}');
INSERT INTO "change" VALUES(132,1,'free_slot',82,NULL,'{"id":82,"person_id":6,"slot_id":5}');
INSERT INTO "change" VALUES(133,1,'free_slot',83,NULL,'{"id":83,"person_id":6,"slot_id":6}');
INSERT INTO "change" VALUES(134,1,'free_slot',84,NULL,'{"id":84,"person_id":6,"slot_id":7}');
INSERT INTO "change" VALUES(135,1,'free_slot',85,NULL,'{"id":85,"person_id":6,"slot_id":8}');
INSERT INTO "change" VALUES(136,1,'free_slot',86,NULL,'{"id":86,"person_id":6,"slot_id":9}');
INSERT INTO "change" VALUES(137,1,'free_slot',87,NULL,'{"id":87,"person_id":6,"slot_id":11}');
INSERT INTO "change" VALUES(138,1,'free_slot',88,NULL,'{"id":88,"person_id":6,"slot_id":12}');
INSERT INTO "change" VALUES(139,1,'free_slot',89,NULL,'{"id":89,"person_id":6,"slot_id":16}');
INSERT INTO "change" VALUES(140,1,'free_slot',90,NULL,'{"id":90,"person_id":6,"slot_id":19}');
INSERT INTO "change" VALUES(141,1,'free_slot',91,NULL,'{"id":91,"person_id":6,"slot_id":22}');
INSERT INTO "change" VALUES(142,1,'free_slot',92,NULL,'{"id":92,"person_id":6,"slot_id":23}');
INSERT INTO "change" VALUES(143,1,'free_slot',93,NULL,'{"id":93,"person_id":6,"slot_id":24}');
INSERT INTO "change" VALUES(144,1,'free_slot',94,NULL,'{"id":94,"person_id":6,"slot_id":25}');
INSERT INTO "change" VALUES(145,1,'free_slot',95,NULL,'{"id":95,"person_id":6,"slot_id":26}');
INSERT INTO "change" VALUES(146,1,'free_slot',96,NULL,'{"id":96,"person_id":6,"slot_id":27}');
INSERT INTO "change" VALUES(147,1,'free_slot',97,NULL,'{"id":97,"person_id":6,"slot_id":28}');
INSERT INTO "change" VALUES(148,1,'free_slot',98,NULL,'{"id":98,"person_id":6,"slot_id":29}');
INSERT INTO "change" VALUES(149,1,'free_slot',99,NULL,'{"id":99,"person_id":6,"slot_id":30}');
INSERT INTO "change" VALUES(150,1,'free_slot',100,NULL,'{"id":100,"person_id":7,"slot_id":1}');
INSERT INTO "change" VALUES(151,1,'free_slot',101,NULL,'{"id":101,"person_id":7,"slot_id":3}');
INSERT INTO "change" VALUES(152,1,'free_slot',102,NULL,'{"id":102,"person_id":7,"slot_id":4}');
INSERT INTO "change" VALUES(153,1,'free_slot',103,NULL,'{"id":103,"person_id":7,"slot_id":6}');
INSERT INTO "change" VALUES(154,1,'free_slot',104,NULL,'{"id":104,"person_id":7,"slot_id":7}');
INSERT INTO "change" VALUES(155,1,'free_slot',105,NULL,'{"id":105,"person_id":7,"slot_id":10}');
INSERT INTO "change" VALUES(156,1,'free_slot',106,NULL,'{"id":106,"person_id":7,"slot_id":11}');
INSERT INTO "change" VALUES(157,1,'free_slot',107,NULL,'{"id":107,"person_id":7,"slot_id":13}');
INSERT INTO "change" VALUES(158,1,'free_slot',108,NULL,'{"id":108,"person_id":7,"slot_id":15}');
INSERT INTO "change" VALUES(159,1,'free_slot',109,NULL,'{"id":109,"person_id":7,"slot_id":16}');
INSERT INTO "change" VALUES(160,1,'free_slot',110,NULL,'{"id":110,"person_id":7,"slot_id":17}');
INSERT INTO "change" VALUES(161,1,'free_slot',111,NULL,'{"id":111,"person_id":7,"slot_id":19}');
INSERT INTO "change" VALUES(162,1,'free_slot',112,NULL,'{"id":112,"person_id":7,"slot_id":22}');
INSERT INTO "change" VALUES(163,1,'free_slot',113,NULL,'{"id":113,"person_id":7,"slot_id":24}');
INSERT INTO "change" VALUES(164,1,'free_slot',114,NULL,'{"id":114,"person_id":7,"slot_id":27}');
INSERT INTO "change" VALUES(165,1,'free_slot',115,NULL,'{"id":115,"person_id":7,"slot_id":28}');
INSERT INTO "change" VALUES(166,1,'free_slot',116,NULL,'{"id":116,"person_id":7,"slot_id":29}');
INSERT INTO "change" VALUES(167,1,'free_slot',117,NULL,'{"id":117,"person_id":7,"slot_id":30}');
INSERT INTO "change" VALUES(168,1,'free_slot',118,NULL,'{"id":118,"person_id":8,"slot_id":1}');
INSERT INTO "change" VALUES(169,1,'free_slot',119,NULL,'{"id":119,"person_id":8,"slot_id":2}');
INSERT INTO "change" VALUES(170,1,'free_slot',120,NULL,'{"id":120,"person_id":8,"slot_id":3}');
INSERT INTO "change" VALUES(171,1,'free_slot',121,NULL,'{"id":121,"person_id":8,"slot_id":4}');
INSERT INTO "change" VALUES(172,1,'free_slot',122,NULL,'{"id":122,"person_id":8,"slot_id":5}');
INSERT INTO "change" VALUES(173,1,'free_slot',123,NULL,'{"id":123,"person_id":8,"slot_id":6}');
INSERT INTO "change" VALUES(174,1,'free_slot',124,NULL,'{"id":124,"person_id":8,"slot_id":8}');
INSERT INTO "change" VALUES(175,1,'free_slot',125,NULL,'{"id":125,"person_id":8,"slot_id":9}');
INSERT INTO "change" VALUES(176,1,'free_slot',126,NULL,'{"id":126,"person_id":8,"slot_id":10}');
INSERT INTO "change" VALUES(177,1,'free_slot',127,NULL,'{"id":127,"person_id":8,"slot_id":11}');
INSERT INTO "change" VALUES(178,1,'free_slot',128,NULL,'{"id":128,"person_id":8,"slot_id":12}');
INSERT INTO "change" VALUES(179,1,'free_slot',129,NULL,'{"id":129,"person_id":8,"slot_id":13}');
INSERT INTO "change" VALUES(180,1,'free_slot',130,NULL,'{"id":130,"person_id":8,"slot_id":14}');
INSERT INTO "change" VALUES(181,1,'free_slot',131,NULL,'{"id":131,"person_id":8,"slot_id":15}');
INSERT INTO "change" VALUES(182,1,'free_slot',132,NULL,'{"id":132,"person_id":8,"slot_id":16}');
INSERT INTO "change" VALUES(183,1,'free_slot',133,NULL,'{"id":133,"person_id":8,"slot_id":17}');
INSERT INTO "change" VALUES(184,1,'free_slot',134,NULL,'{"id":134,"person_id":8,"slot_id":18}');
INSERT INTO "change" VALUES(185,1,'free_slot',135,NULL,'{"id":135,"person_id":8,"slot_id":19}');
INSERT INTO "change" VALUES(186,1,'free_slot',136,NULL,'{"id":136,"person_id":8,"slot_id":21}');
INSERT INTO "change" VALUES(187,1,'free_slot',137,NULL,'{"id":137,"person_id":8,"slot_id":22}');
INSERT INTO "change" VALUES(188,1,'free_slot',138,NULL,'{"id":138,"person_id":8,"slot_id":23}');
INSERT INTO "change" VALUES(189,1,'free_slot',139,NULL,'{"id":139,"person_id":8,"slot_id":24}');
INSERT INTO "change" VALUES(190,1,'free_slot',140,NULL,'{"id":140,"person_id":8,"slot_id":25}');
INSERT INTO "change" VALUES(191,1,'free_slot',141,NULL,'{"id":141,"person_id":8,"slot_id":26}');
INSERT INTO "change" VALUES(192,1,'free_slot',142,NULL,'{"id":142,"person_id":8,"slot_id":27}');
INSERT INTO "change" VALUES(193,1,'free_slot',143,NULL,'{"id":143,"person_id":8,"slot_id":28}');
INSERT INTO "change" VALUES(194,1,'free_slot',144,NULL,'{"id":144,"person_id":8,"slot_id":29}');
INSERT INTO "change" VALUES(195,1,'free_slot',145,NULL,'{"id":145,"person_id":8,"slot_id":30}');
INSERT INTO "change" VALUES(196,1,'free_slot',146,NULL,'{"id":146,"person_id":9,"slot_id":2}');
INSERT INTO "change" VALUES(197,1,'free_slot',147,NULL,'{"id":147,"person_id":9,"slot_id":3}');
INSERT INTO "change" VALUES(198,1,'free_slot',148,NULL,'{"id":148,"person_id":9,"slot_id":6}');
INSERT INTO "change" VALUES(199,1,'free_slot',149,NULL,'{"id":149,"person_id":9,"slot_id":7}');
INSERT INTO "change" VALUES(200,1,'free_slot',150,NULL,'{"id":150,"person_id":9,"slot_id":8}');
INSERT INTO "change" VALUES(201,1,'free_slot',151,NULL,'{"id":151,"person_id":9,"slot_id":11}');
INSERT INTO "change" VALUES(202,1,'free_slot',152,NULL,'{"id":152,"person_id":9,"slot_id":14}');
INSERT INTO "change" VALUES(203,1,'free_slot',153,NULL,'{"id":153,"person_id":9,"slot_id":15}');
INSERT INTO "change" VALUES(204,1,'free_slot',154,NULL,'{"id":154,"person_id":9,"slot_id":16}');
INSERT INTO "change" VALUES(205,1,'free_slot',155,NULL,'{"id":155,"person_id":9,"slot_id":24}');
INSERT INTO "change" VALUES(206,1,'free_slot',156,NULL,'{"id":156,"person_id":9,"slot_id":26}');
INSERT INTO "change" VALUES(207,1,'free_slot',157,NULL,'{"id":157,"person_id":9,"slot_id":27}');
INSERT INTO "change" VALUES(208,1,'free_slot',158,NULL,'{"id":158,"person_id":9,"slot_id":29}');
INSERT INTO "change" VALUES(209,1,'free_slot',159,NULL,'{"id":159,"person_id":9,"slot_id":30}');
INSERT INTO "change" VALUES(210,1,'free_slot',160,NULL,'{"id":160,"person_id":10,"slot_id":1}');
INSERT INTO "change" VALUES(211,1,'free_slot',161,NULL,'{"id":161,"person_id":10,"slot_id":3}');
INSERT INTO "change" VALUES(212,1,'free_slot',162,NULL,'{"id":162,"person_id":10,"slot_id":4}');
INSERT INTO "change" VALUES(213,1,'free_slot',163,NULL,'{"id":163,"person_id":10,"slot_id":5}');
INSERT INTO "change" VALUES(214,1,'free_slot',164,NULL,'{"id":164,"person_id":10,"slot_id":6}');
INSERT INTO "change" VALUES(215,1,'free_slot',165,NULL,'{"id":165,"person_id":10,"slot_id":7}');
INSERT INTO "change" VALUES(216,1,'free_slot',166,NULL,'{"id":166,"person_id":10,"slot_id":8}');
INSERT INTO "change" VALUES(217,1,'free_slot',167,NULL,'{"id":167,"person_id":10,"slot_id":9}');
INSERT INTO "change" VALUES(218,1,'free_slot',168,NULL,'{"id":168,"person_id":10,"slot_id":11}');
INSERT INTO "change" VALUES(219,1,'free_slot',169,NULL,'{"id":169,"person_id":10,"slot_id":12}');
INSERT INTO "change" VALUES(220,1,'free_slot',170,NULL,'{"id":170,"person_id":10,"slot_id":13}');
INSERT INTO "change" VALUES(221,1,'free_slot',171,NULL,'{"id":171,"person_id":10,"slot_id":14}');
INSERT INTO "change" VALUES(222,1,'free_slot',172,NULL,'{"id":172,"person_id":10,"slot_id":15}');
INSERT INTO "change" VALUES(223,1,'free_slot',173,NULL,'{"id":173,"person_id":10,"slot_id":16}');
INSERT INTO "change" VALUES(224,1,'free_slot',174,NULL,'{"id":174,"person_id":10,"slot_id":17}');
INSERT INTO "change" VALUES(225,1,'free_slot',175,NULL,'{"id":175,"person_id":10,"slot_id":19}');
INSERT INTO "change" VALUES(226,1,'free_slot',176,NULL,'{"id":176,"person_id":10,"slot_id":20}');
INSERT INTO "change" VALUES(227,1,'free_slot',177,NULL,'{"id":177,"person_id":10,"slot_id":22}');
INSERT INTO "change" VALUES(228,1,'free_slot',178,NULL,'{"id":178,"person_id":10,"slot_id":23}');
INSERT INTO "change" VALUES(229,1,'free_slot',179,NULL,'{"id":179,"person_id":10,"slot_id":24}');
INSERT INTO "change" VALUES(230,1,'free_slot',180,NULL,'{"id":180,"person_id":10,"slot_id":26}');
INSERT INTO "change" VALUES(231,1,'free_slot',181,NULL,'{"id":181,"person_id":10,"slot_id":27}');
INSERT INTO "change" VALUES(232,1,'free_slot',182,NULL,'{"id":182,"person_id":10,"slot_id":28}');
INSERT INTO "change" VALUES(233,1,'free_slot',183,NULL,'{"id":183,"person_id":10,"slot_id":29}');
INSERT INTO "change" VALUES(234,1,'free_slot',184,NULL,'{"id":184,"person_id":11,"slot_id":2}');
INSERT INTO "change" VALUES(235,1,'free_slot',185,NULL,'{"id":185,"person_id":11,"slot_id":3}');
INSERT INTO "change" VALUES(236,1,'free_slot',186,NULL,'{"id":186,"person_id":11,"slot_id":4}');
INSERT INTO "change" VALUES(237,1,'free_slot',187,NULL,'{"id":187,"person_id":11,"slot_id":6}');
INSERT INTO "change" VALUES(238,1,'free_slot',188,NULL,'{"id":188,"person_id":11,"slot_id":7}');
INSERT INTO "change" VALUES(239,1,'free_slot',189,NULL,'{"id":189,"person_id":11,"slot_id":8}');
INSERT INTO "change" VALUES(240,1,'free_slot',190,NULL,'{"id":190,"person_id":11,"slot_id":10}');
INSERT INTO "change" VALUES(241,1,'free_slot',191,NULL,'{"id":191,"person_id":11,"slot_id":11}');
INSERT INTO "change" VALUES(242,1,'free_slot',192,NULL,'{"id":192,"person_id":11,"slot_id":12}');
INSERT INTO "change" VALUES(243,1,'free_slot',193,NULL,'{"id":193,"person_id":11,"slot_id":13}');
INSERT INTO "change" VALUES(244,1,'free_slot',194,NULL,'{"id":194,"person_id":11,"slot_id":15}');
INSERT INTO "change" VALUES(245,1,'free_slot',195,NULL,'{"id":195,"person_id":11,"slot_id":17}');
INSERT INTO "change" VALUES(246,1,'free_slot',196,NULL,'{"id":196,"person_id":11,"slot_id":19}');
INSERT INTO "change" VALUES(247,1,'free_slot',197,NULL,'{"id":197,"person_id":11,"slot_id":20}');
INSERT INTO "change" VALUES(248,1,'free_slot',198,NULL,'{"id":198,"person_id":11,"slot_id":22}');
INSERT INTO "change" VALUES(249,1,'free_slot',199,NULL,'{"id":199,"person_id":11,"slot_id":23}');
INSERT INTO "change" VALUES(250,1,'free_slot',200,NULL,'{"id":200,"person_id":11,"slot_id":25}');
INSERT INTO "change" VALUES(251,1,'free_slot',201,NULL,'{"id":201,"person_id":11,"slot_id":26}');
INSERT INTO "change" VALUES(252,1,'free_slot',202,NULL,'{"id":202,"person_id":11,"slot_id":27}');
INSERT INTO "change" VALUES(253,1,'free_slot',203,NULL,'{"id":203,"person_id":11,"slot_id":28}');
INSERT INTO "change" VALUES(254,1,'free_slot',204,NULL,'{"id":204,"person_id":11,"slot_id":30}');
INSERT INTO "change" VALUES(255,1,'free_slot',205,NULL,'{"id":205,"person_id":12,"slot_id":1}');
INSERT INTO "change" VALUES(256,1,'free_slot',206,NULL,'{"id":206,"person_id":12,"slot_id":2}');
INSERT INTO "change" VALUES(257,1,'free_slot',207,NULL,'{"id":207,"person_id":12,"slot_id":3}');
INSERT INTO "change" VALUES(258,1,'free_slot',208,NULL,'{"id":208,"person_id":12,"slot_id":4}');
INSERT INTO "change" VALUES(259,1,'free_slot',209,NULL,'{"id":209,"person_id":12,"slot_id":6}');
INSERT INTO "change" VALUES(260,1,'free_slot',210,NULL,'{"id":210,"person_id":12,"slot_id":9}');
INSERT INTO "change" VALUES(261,1,'free_slot',211,NULL,'{"id":211,"person_id":12,"slot_id":10}');
INSERT INTO "change" VALUES(262,1,'free_slot',212,NULL,'{"id":212,"person_id":12,"slot_id":12}');
INSERT INTO "change" VALUES(263,1,'free_slot',213,NULL,'{"id":213,"person_id":12,"slot_id":13}');
INSERT INTO "change" VALUES(264,1,'free_slot',214,NULL,'{"id":214,"person_id":12,"slot_id":15}');
INSERT INTO "change" VALUES(265,1,'free_slot',215,NULL,'{"id":215,"person_id":12,"slot_id":19}');
INSERT INTO "change" VALUES(266,1,'free_slot',216,NULL,'{"id":216,"person_id":12,"slot_id":22}');
INSERT INTO "change" VALUES(267,1,'free_slot',217,NULL,'{"id":217,"person_id":12,"slot_id":24}');
INSERT INTO "change" VALUES(268,1,'free_slot',218,NULL,'{"id":218,"person_id":12,"slot_id":25}');
INSERT INTO "change" VALUES(269,1,'free_slot',219,NULL,'{"id":219,"person_id":12,"slot_id":26}');
INSERT INTO "change" VALUES(270,1,'free_slot',220,NULL,'{"id":220,"person_id":12,"slot_id":27}');
INSERT INTO "change" VALUES(271,1,'free_slot',221,NULL,'{"id":221,"person_id":12,"slot_id":28}');
INSERT INTO "change" VALUES(272,1,'free_slot',222,NULL,'{"id":222,"person_id":12,"slot_id":29}');
INSERT INTO "change" VALUES(273,1,'free_slot',223,NULL,'{"id":223,"person_id":12,"slot_id":30}');
INSERT INTO "change" VALUES(274,1,'free_slot',224,NULL,'{"id":224,"person_id":13,"slot_id":1}');
INSERT INTO "change" VALUES(275,1,'free_slot',225,NULL,'{"id":225,"person_id":13,"slot_id":2}');
INSERT INTO "change" VALUES(276,1,'free_slot',226,NULL,'{"id":226,"person_id":13,"slot_id":3}');
INSERT INTO "change" VALUES(277,1,'free_slot',227,NULL,'{"id":227,"person_id":13,"slot_id":5}');
INSERT INTO "change" VALUES(278,1,'free_slot',228,NULL,'{"id":228,"person_id":13,"slot_id":6}');
INSERT INTO "change" VALUES(279,1,'free_slot',229,NULL,'{"id":229,"person_id":13,"slot_id":8}');
INSERT INTO "change" VALUES(280,1,'free_slot',230,NULL,'{"id":230,"person_id":13,"slot_id":11}');
INSERT INTO "change" VALUES(281,1,'free_slot',231,NULL,'{"id":231,"person_id":13,"slot_id":12}');
INSERT INTO "change" VALUES(282,1,'free_slot',232,NULL,'{"id":232,"person_id":13,"slot_id":13}');
INSERT INTO "change" VALUES(283,1,'free_slot',233,NULL,'{"id":233,"person_id":13,"slot_id":15}');
INSERT INTO "change" VALUES(284,1,'free_slot',234,NULL,'{"id":234,"person_id":13,"slot_id":19}');
INSERT INTO "change" VALUES(285,1,'free_slot',235,NULL,'{"id":235,"person_id":13,"slot_id":20}');
INSERT INTO "change" VALUES(286,1,'free_slot',236,NULL,'{"id":236,"person_id":13,"slot_id":22}');
INSERT INTO "change" VALUES(287,1,'free_slot',237,NULL,'{"id":237,"person_id":13,"slot_id":26}');
INSERT INTO "change" VALUES(288,1,'free_slot',238,NULL,'{"id":238,"person_id":13,"slot_id":27}');
INSERT INTO "change" VALUES(289,1,'free_slot',239,NULL,'{"id":239,"person_id":13,"slot_id":30}');
INSERT INTO "change" VALUES(290,1,'free_slot',240,NULL,'{"id":240,"person_id":14,"slot_id":3}');
INSERT INTO "change" VALUES(291,1,'free_slot',241,NULL,'{"id":241,"person_id":14,"slot_id":4}');
INSERT INTO "change" VALUES(292,1,'free_slot',242,NULL,'{"id":242,"person_id":14,"slot_id":5}');
INSERT INTO "change" VALUES(293,1,'free_slot',243,NULL,'{"id":243,"person_id":14,"slot_id":6}');
INSERT INTO "change" VALUES(294,1,'free_slot',244,NULL,'{"id":244,"person_id":14,"slot_id":9}');
INSERT INTO "change" VALUES(295,1,'free_slot',245,NULL,'{"id":245,"person_id":14,"slot_id":10}');
INSERT INTO "change" VALUES(296,1,'free_slot',246,NULL,'{"id":246,"person_id":14,"slot_id":11}');
INSERT INTO "change" VALUES(297,1,'free_slot',247,NULL,'{"id":247,"person_id":14,"slot_id":12}');
INSERT INTO "change" VALUES(298,1,'free_slot',248,NULL,'{"id":248,"person_id":14,"slot_id":13}');
INSERT INTO "change" VALUES(299,1,'free_slot',249,NULL,'{"id":249,"person_id":14,"slot_id":15}');
INSERT INTO "change" VALUES(300,1,'free_slot',250,NULL,'{"id":250,"person_id":14,"slot_id":16}');
INSERT INTO "change" VALUES(301,1,'free_slot',251,NULL,'{"id":251,"person_id":14,"slot_id":18}');
INSERT INTO "change" VALUES(302,1,'free_slot',252,NULL,'{"id":252,"person_id":14,"slot_id":19}');
INSERT INTO "change" VALUES(303,1,'free_slot',253,NULL,'{"id":253,"person_id":14,"slot_id":21}');
INSERT INTO "change" VALUES(304,1,'free_slot',254,NULL,'{"id":254,"person_id":14,"slot_id":22}');
INSERT INTO "change" VALUES(305,1,'free_slot',255,NULL,'{"id":255,"person_id":14,"slot_id":23}');
INSERT INTO "change" VALUES(306,1,'free_slot',256,NULL,'{"id":256,"person_id":14,"slot_id":24}');
INSERT INTO "change" VALUES(307,1,'free_slot',257,NULL,'{"id":257,"person_id":14,"slot_id":25}');
INSERT INTO "change" VALUES(308,1,'free_slot',258,NULL,'{"id":258,"person_id":14,"slot_id":26}');
INSERT INTO "change" VALUES(309,1,'free_slot',259,NULL,'{"id":259,"person_id":14,"slot_id":27}');
INSERT INTO "change" VALUES(310,1,'free_slot',260,NULL,'{"id":260,"person_id":14,"slot_id":28}');
INSERT INTO "change" VALUES(311,1,'free_slot',261,NULL,'{"id":261,"person_id":14,"slot_id":29}');
INSERT INTO "change" VALUES(312,1,'free_slot',262,NULL,'{"id":262,"person_id":14,"slot_id":30}');
INSERT INTO "change" VALUES(313,1,'person',15,NULL,'{"id":15,"name":"Lec 1","university_id":"","email":"lec1@example.edu","cell":"C 100","level":"Lecturer","experience":0.0,"share":"1","max_duties":null,"in_timetable":0,"in_professors":1}');
INSERT INTO "change" VALUES(314,1,'person',16,NULL,'{"id":16,"name":"Lec 2","university_id":"","email":"lec2@example.edu","cell":"C 200","level":"Lecturer","experience":0.0,"share":"1","max_duties":null,"in_timetable":0,"in_professors":1}');
INSERT INTO "change" VALUES(315,1,'course_role',1,NULL,'{"id":1,"person_id":15,"role":"teaches","course":"Cálculo"}');
INSERT INTO "change" VALUES(316,1,'course_role',2,NULL,'{"id":2,"person_id":16,"role":"teaches","course":"Cálculo"}');
INSERT INTO "change" VALUES(317,1,'course_role',3,NULL,'{"id":3,"person_id":15,"role":"coordinates","course":"Cálculo"}');
INSERT INTO "change" VALUES(318,1,'round',1,NULL,'{"id":1,"term_id":1,"name":"1","rate":null,"students_per_supervisor":null,"rank_by":null,"max_per_day":null,"break_minutes":null,"turnover":null,"standby":null,"solved_order":null,"optimal":0,"proctors_bound":0,"published":0}');
INSERT INTO "change" VALUES(319,1,'offer',1,NULL,'{"id":1}');
INSERT INTO "change" VALUES(320,1,'offer_room',1,NULL,'{"id":1,"offer_id":1,"room_id":1}');
INSERT INTO "change" VALUES(321,1,'offer_room',2,NULL,'{"id":2,"offer_id":1,"room_id":2}');
INSERT INTO "change" VALUES(322,1,'offer_room',3,NULL,'{"id":3,"offer_id":1,"room_id":4}');
INSERT INTO "change" VALUES(323,1,'offer_room',4,NULL,'{"id":4,"offer_id":1,"room_id":6}');
INSERT INTO "change" VALUES(324,1,'offer_room',5,NULL,'{"id":5,"offer_id":1,"room_id":3}');
INSERT INTO "change" VALUES(325,1,'offer_room',6,NULL,'{"id":6,"offer_id":1,"room_id":5}');
INSERT INTO "change" VALUES(326,1,'offer',2,NULL,'{"id":2}');
INSERT INTO "change" VALUES(327,1,'offer_room',7,NULL,'{"id":7,"offer_id":2,"room_id":1}');
INSERT INTO "change" VALUES(328,1,'offer_room',8,NULL,'{"id":8,"offer_id":2,"room_id":2}');
INSERT INTO "change" VALUES(329,1,'offer_room',9,NULL,'{"id":9,"offer_id":2,"room_id":4}');
INSERT INTO "change" VALUES(330,1,'offer',3,NULL,'{"id":3}');
INSERT INTO "change" VALUES(331,1,'offer_room',10,NULL,'{"id":10,"offer_id":3,"room_id":4}');
INSERT INTO "change" VALUES(332,1,'offer_room',11,NULL,'{"id":11,"offer_id":3,"room_id":6}');
INSERT INTO "change" VALUES(333,1,'offer_room',12,NULL,'{"id":12,"offer_id":3,"room_id":3}');
INSERT INTO "change" VALUES(334,1,'exam',1,NULL,'{"id":1,"start_minute":480,"end_minute":600,"round_id":1,"name":"Cálculo","date":"2027-03-02","weekday":1,"students":250,"offer_id":1,"rate":null,"part_of":"","closed":0}');
INSERT INTO "change" VALUES(335,1,'exam',2,NULL,'{"id":2,"start_minute":840,"end_minute":960,"round_id":1,"name":"NA","date":"2027-03-13","weekday":5,"students":108,"offer_id":2,"rate":null,"part_of":"","closed":0}');
INSERT INTO "change" VALUES(336,1,'exam',3,NULL,'{"id":3,"start_minute":600,"end_minute":720,"round_id":1,"name":"ODE","date":"2027-03-05","weekday":4,"students":160,"offer_id":3,"rate":null,"part_of":"","closed":0}');
INSERT INTO "change" VALUES(337,1,'balance',1,NULL,'{"id":1,"term_id":1,"person_id":1,"kind":"opening","amount":3,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(338,1,'balance',2,NULL,'{"id":2,"term_id":1,"person_id":2,"kind":"opening","amount":3,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(339,1,'balance',3,NULL,'{"id":3,"term_id":1,"person_id":3,"kind":"opening","amount":0,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(340,1,'balance',4,NULL,'{"id":4,"term_id":1,"person_id":4,"kind":"opening","amount":2,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(341,1,'balance',5,NULL,'{"id":5,"term_id":1,"person_id":5,"kind":"opening","amount":2,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(342,1,'balance',6,NULL,'{"id":6,"term_id":1,"person_id":6,"kind":"opening","amount":1,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(343,1,'balance',7,NULL,'{"id":7,"term_id":1,"person_id":7,"kind":"opening","amount":3,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(344,1,'balance',8,NULL,'{"id":8,"term_id":1,"person_id":8,"kind":"opening","amount":3,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(345,1,'balance',9,NULL,'{"id":9,"term_id":1,"person_id":9,"kind":"opening","amount":3,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(346,1,'balance',10,NULL,'{"id":10,"term_id":1,"person_id":10,"kind":"opening","amount":1,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(347,1,'balance',11,NULL,'{"id":11,"term_id":1,"person_id":11,"kind":"opening","amount":2,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(348,1,'balance',12,NULL,'{"id":12,"term_id":1,"person_id":12,"kind":"opening","amount":0,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(349,1,'balance',13,NULL,'{"id":13,"term_id":1,"person_id":13,"kind":"opening","amount":2,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(350,1,'balance',14,NULL,'{"id":14,"term_id":1,"person_id":14,"kind":"opening","amount":2,"round_id":null,"absence_id":null,"exam_id":null,"note":"from Proctor_Log.csv"}');
INSERT INTO "change" VALUES(351,2,'setting',1,NULL,'{"id":1,"name":"standby","value":"1"}');
INSERT INTO "change" VALUES(352,3,'booking',1,NULL,'{"id":1,"start_minute":480,"end_minute":600,"room_id":3,"date":"2027-03-02"}');
INSERT INTO "change" VALUES(353,3,'booking',2,NULL,'{"id":2,"start_minute":480,"end_minute":600,"room_id":5,"date":"2027-03-02"}');
INSERT INTO "change" VALUES(354,3,'booking',3,NULL,'{"id":3,"start_minute":600,"end_minute":720,"room_id":6,"date":"2027-03-05"}');
INSERT INTO "change" VALUES(355,3,'booking',4,NULL,'{"id":4,"start_minute":600,"end_minute":720,"room_id":3,"date":"2027-03-05"}');
INSERT INTO "change" VALUES(356,3,'booking',5,NULL,'{"id":5,"start_minute":840,"end_minute":960,"room_id":1,"date":"2027-03-13"}');
INSERT INTO "change" VALUES(357,3,'booking',6,NULL,'{"id":6,"start_minute":840,"end_minute":960,"room_id":2,"date":"2027-03-13"}');
INSERT INTO "change" VALUES(358,3,'seating',1,NULL,'{"id":1,"exam_id":1,"booking_id":1,"students":100,"capacity":110,"observations":"Card"}');
INSERT INTO "change" VALUES(359,3,'seating',2,NULL,'{"id":2,"exam_id":1,"booking_id":2,"students":150,"capacity":170,"observations":"Access Code"}');
INSERT INTO "change" VALUES(360,3,'seating',3,NULL,'{"id":3,"exam_id":3,"booking_id":3,"students":54,"capacity":60,"observations":"Doorkeeper"}');
INSERT INTO "change" VALUES(361,3,'seating',4,NULL,'{"id":4,"exam_id":3,"booking_id":4,"students":106,"capacity":110,"observations":"Card"}');
INSERT INTO "change" VALUES(362,3,'seating',5,NULL,'{"id":5,"exam_id":2,"booking_id":5,"students":54,"capacity":55,"observations":"Doorkeeper"}');
INSERT INTO "change" VALUES(363,3,'seating',6,NULL,'{"id":6,"exam_id":2,"booking_id":6,"students":54,"capacity":55,"observations":"Doorkeeper"}');
INSERT INTO "change" VALUES(364,3,'duty',1,NULL,'{"id":1,"exam_id":1,"seating_id":null,"position":1,"person_id":3,"level":"Undergraduate","experience":5.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(365,3,'duty',2,NULL,'{"id":2,"exam_id":1,"seating_id":1,"position":1,"person_id":16,"level":"Lecturer","experience":0.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(366,3,'duty',3,NULL,'{"id":3,"exam_id":1,"seating_id":1,"position":2,"person_id":6,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(367,3,'duty',4,NULL,'{"id":4,"exam_id":1,"seating_id":2,"position":1,"person_id":11,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(368,3,'duty',5,NULL,'{"id":5,"exam_id":1,"seating_id":2,"position":2,"person_id":10,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(369,3,'duty',6,NULL,'{"id":6,"exam_id":1,"seating_id":2,"position":3,"person_id":5,"level":"Postgraduate","experience":1.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(370,3,'duty',7,NULL,'{"id":7,"exam_id":3,"seating_id":null,"position":1,"person_id":3,"level":"Undergraduate","experience":5.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(371,3,'duty',8,NULL,'{"id":8,"exam_id":3,"seating_id":3,"position":1,"person_id":10,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(372,3,'duty',9,NULL,'{"id":9,"exam_id":3,"seating_id":4,"position":1,"person_id":12,"level":"Undergraduate","experience":3.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(373,3,'duty',10,NULL,'{"id":10,"exam_id":3,"seating_id":4,"position":2,"person_id":13,"level":"Undergraduate","experience":1.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(374,3,'duty',11,NULL,'{"id":11,"exam_id":2,"seating_id":null,"position":1,"person_id":4,"level":"Undergraduate","experience":5.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(375,3,'duty',12,NULL,'{"id":12,"exam_id":2,"seating_id":5,"position":1,"person_id":6,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(376,3,'duty',13,NULL,'{"id":13,"exam_id":2,"seating_id":6,"position":1,"person_id":12,"level":"Undergraduate","experience":3.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(377,3,'standby',1,NULL,'{"id":1,"start_minute":480,"end_minute":600,"round_id":1,"person_id":12,"date":"2027-03-02","weekday":1}');
INSERT INTO "change" VALUES(378,3,'standby',2,NULL,'{"id":2,"start_minute":600,"end_minute":720,"round_id":1,"person_id":14,"date":"2027-03-05","weekday":4}');
INSERT INTO "change" VALUES(379,3,'standby',3,NULL,'{"id":3,"start_minute":840,"end_minute":960,"round_id":1,"person_id":3,"date":"2027-03-13","weekday":5}');
INSERT INTO "change" VALUES(380,3,'round',1,'{"id":1,"term_id":1,"name":"1","rate":null,"students_per_supervisor":null,"rank_by":null,"max_per_day":null,"break_minutes":null,"turnover":null,"standby":null,"solved_order":null,"optimal":0,"proctors_bound":0,"published":0}','{"id":1,"term_id":1,"name":"1","rate":54,"students_per_supervisor":650,"rank_by":"experience","max_per_day":0,"break_minutes":0,"turnover":0,"standby":1,"solved_order":null,"optimal":1,"proctors_bound":10,"published":0}');
INSERT INTO "change" VALUES(381,3,'round',1,'{"id":1,"term_id":1,"name":"1","rate":54,"students_per_supervisor":650,"rank_by":"experience","max_per_day":0,"break_minutes":0,"turnover":0,"standby":1,"solved_order":null,"optimal":1,"proctors_bound":10,"published":0}','{"id":1,"term_id":1,"name":"1","rate":54,"students_per_supervisor":650,"rank_by":"experience","max_per_day":0,"break_minutes":0,"turnover":0,"standby":1,"solved_order":1,"optimal":1,"proctors_bound":10,"published":0}');
INSERT INTO "change" VALUES(382,3,'member',1,NULL,'{"id":1,"round_id":1,"person_id":1,"share":"1"}');
INSERT INTO "change" VALUES(383,3,'member',2,NULL,'{"id":2,"round_id":1,"person_id":2,"share":"1"}');
INSERT INTO "change" VALUES(384,3,'member',3,NULL,'{"id":3,"round_id":1,"person_id":3,"share":"1"}');
INSERT INTO "change" VALUES(385,3,'member',4,NULL,'{"id":4,"round_id":1,"person_id":4,"share":"1"}');
INSERT INTO "change" VALUES(386,3,'member',5,NULL,'{"id":5,"round_id":1,"person_id":5,"share":"1"}');
INSERT INTO "change" VALUES(387,3,'member',6,NULL,'{"id":6,"round_id":1,"person_id":6,"share":"1"}');
INSERT INTO "change" VALUES(388,3,'member',7,NULL,'{"id":7,"round_id":1,"person_id":7,"share":"1"}');
INSERT INTO "change" VALUES(389,3,'member',8,NULL,'{"id":8,"round_id":1,"person_id":8,"share":"1"}');
INSERT INTO "change" VALUES(390,3,'member',9,NULL,'{"id":9,"round_id":1,"person_id":9,"share":"1"}');
INSERT INTO "change" VALUES(391,3,'member',10,NULL,'{"id":10,"round_id":1,"person_id":10,"share":"1"}');
INSERT INTO "change" VALUES(392,3,'member',11,NULL,'{"id":11,"round_id":1,"person_id":11,"share":"1"}');
INSERT INTO "change" VALUES(393,3,'member',12,NULL,'{"id":12,"round_id":1,"person_id":12,"share":"1"}');
INSERT INTO "change" VALUES(394,3,'member',13,NULL,'{"id":13,"round_id":1,"person_id":13,"share":"1"}');
INSERT INTO "change" VALUES(395,3,'member',14,NULL,'{"id":14,"round_id":1,"person_id":14,"share":"1"}');
INSERT INTO "change" VALUES(396,4,'published_post',1,NULL,'{"id":1,"start_minute":480,"end_minute":600,"round_id":1,"person_id":3,"exam_key":1,"exam":"Cálculo","date":"2027-03-02","room":null,"position":1,"students":0,"withdrawn":0}');
INSERT INTO "change" VALUES(397,4,'published_post',2,NULL,'{"id":2,"start_minute":480,"end_minute":600,"round_id":1,"person_id":16,"exam_key":1,"exam":"Cálculo","date":"2027-03-02","room":"6101","position":1,"students":100,"withdrawn":0}');
INSERT INTO "change" VALUES(398,4,'published_post',3,NULL,'{"id":3,"start_minute":480,"end_minute":600,"round_id":1,"person_id":6,"exam_key":1,"exam":"Cálculo","date":"2027-03-02","room":"6101","position":2,"students":100,"withdrawn":0}');
INSERT INTO "change" VALUES(399,4,'published_post',4,NULL,'{"id":4,"start_minute":480,"end_minute":600,"round_id":1,"person_id":11,"exam_key":1,"exam":"Cálculo","date":"2027-03-02","room":"Aula Máxima","position":1,"students":150,"withdrawn":0}');
INSERT INTO "change" VALUES(400,4,'published_post',5,NULL,'{"id":5,"start_minute":480,"end_minute":600,"round_id":1,"person_id":10,"exam_key":1,"exam":"Cálculo","date":"2027-03-02","room":"Aula Máxima","position":2,"students":150,"withdrawn":0}');
INSERT INTO "change" VALUES(401,4,'published_post',6,NULL,'{"id":6,"start_minute":480,"end_minute":600,"round_id":1,"person_id":5,"exam_key":1,"exam":"Cálculo","date":"2027-03-02","room":"Aula Máxima","position":3,"students":150,"withdrawn":0}');
INSERT INTO "change" VALUES(402,4,'published_post',7,NULL,'{"id":7,"start_minute":600,"end_minute":720,"round_id":1,"person_id":3,"exam_key":3,"exam":"ODE","date":"2027-03-05","room":null,"position":1,"students":0,"withdrawn":0}');
INSERT INTO "change" VALUES(403,4,'published_post',8,NULL,'{"id":8,"start_minute":600,"end_minute":720,"round_id":1,"person_id":10,"exam_key":3,"exam":"ODE","date":"2027-03-05","room":"3-10","position":1,"students":54,"withdrawn":0}');
INSERT INTO "change" VALUES(404,4,'published_post',9,NULL,'{"id":9,"start_minute":600,"end_minute":720,"round_id":1,"person_id":12,"exam_key":3,"exam":"ODE","date":"2027-03-05","room":"6101","position":1,"students":106,"withdrawn":0}');
INSERT INTO "change" VALUES(405,4,'published_post',10,NULL,'{"id":10,"start_minute":600,"end_minute":720,"round_id":1,"person_id":13,"exam_key":3,"exam":"ODE","date":"2027-03-05","room":"6101","position":2,"students":106,"withdrawn":0}');
INSERT INTO "change" VALUES(406,4,'published_post',11,NULL,'{"id":11,"start_minute":840,"end_minute":960,"round_id":1,"person_id":4,"exam_key":2,"exam":"NA","date":"2027-03-13","room":null,"position":1,"students":0,"withdrawn":0}');
INSERT INTO "change" VALUES(407,4,'published_post',12,NULL,'{"id":12,"start_minute":840,"end_minute":960,"round_id":1,"person_id":6,"exam_key":2,"exam":"NA","date":"2027-03-13","room":"03-210","position":1,"students":54,"withdrawn":0}');
INSERT INTO "change" VALUES(408,4,'published_post',13,NULL,'{"id":13,"start_minute":840,"end_minute":960,"round_id":1,"person_id":12,"exam_key":2,"exam":"NA","date":"2027-03-13","room":"0412","position":1,"students":54,"withdrawn":0}');
INSERT INTO "change" VALUES(409,4,'published_post',14,NULL,'{"id":14,"start_minute":480,"end_minute":600,"round_id":1,"person_id":12,"exam_key":null,"exam":"","date":"2027-03-02","room":null,"position":null,"students":0,"withdrawn":0}');
INSERT INTO "change" VALUES(410,4,'published_post',15,NULL,'{"id":15,"start_minute":600,"end_minute":720,"round_id":1,"person_id":14,"exam_key":null,"exam":"","date":"2027-03-05","room":null,"position":null,"students":0,"withdrawn":0}');
INSERT INTO "change" VALUES(411,4,'published_post',16,NULL,'{"id":16,"start_minute":840,"end_minute":960,"round_id":1,"person_id":3,"exam_key":null,"exam":"","date":"2027-03-13","room":null,"position":null,"students":0,"withdrawn":0}');
INSERT INTO "change" VALUES(412,4,'round',1,'{"id":1,"term_id":1,"name":"1","rate":54,"students_per_supervisor":650,"rank_by":"experience","max_per_day":0,"break_minutes":0,"turnover":0,"standby":1,"solved_order":1,"optimal":1,"proctors_bound":10,"published":0}','{"id":1,"term_id":1,"name":"1","rate":54,"students_per_supervisor":650,"rank_by":"experience","max_per_day":0,"break_minutes":0,"turnover":0,"standby":1,"solved_order":1,"optimal":1,"proctors_bound":10,"published":1}');
INSERT INTO "change" VALUES(413,5,'absence',1,NULL,'{"id":1,"person_id":3,"first_day":"2027-03-01","last_day":"2027-03-31","reason":"Flu","excused":1}');
INSERT INTO "change" VALUES(414,5,'balance',15,NULL,'{"id":15,"term_id":1,"person_id":3,"kind":"credit","amount":1,"round_id":1,"absence_id":1,"exam_id":1,"note":"excused"}');
INSERT INTO "change" VALUES(415,5,'balance',16,NULL,'{"id":16,"term_id":1,"person_id":3,"kind":"credit","amount":1,"round_id":1,"absence_id":1,"exam_id":3,"note":"excused"}');
INSERT INTO "change" VALUES(416,5,'duty',1,'{"id":1,"exam_id":1,"seating_id":null,"position":1,"person_id":3,"level":"Undergraduate","experience":5.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(417,5,'duty',2,'{"id":2,"exam_id":1,"seating_id":1,"position":1,"person_id":16,"level":"Lecturer","experience":0.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(418,5,'duty',3,'{"id":3,"exam_id":1,"seating_id":1,"position":2,"person_id":6,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(419,5,'duty',4,'{"id":4,"exam_id":1,"seating_id":2,"position":1,"person_id":11,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(420,5,'duty',5,'{"id":5,"exam_id":1,"seating_id":2,"position":2,"person_id":10,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(421,5,'duty',6,'{"id":6,"exam_id":1,"seating_id":2,"position":3,"person_id":5,"level":"Postgraduate","experience":1.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(422,5,'duty',7,'{"id":7,"exam_id":3,"seating_id":null,"position":1,"person_id":3,"level":"Undergraduate","experience":5.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(423,5,'duty',8,'{"id":8,"exam_id":3,"seating_id":3,"position":1,"person_id":10,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(424,5,'duty',9,'{"id":9,"exam_id":3,"seating_id":4,"position":1,"person_id":12,"level":"Undergraduate","experience":3.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(425,5,'duty',10,'{"id":10,"exam_id":3,"seating_id":4,"position":2,"person_id":13,"level":"Undergraduate","experience":1.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(426,5,'seating',1,'{"id":1,"exam_id":1,"booking_id":1,"students":100,"capacity":110,"observations":"Card"}',NULL);
INSERT INTO "change" VALUES(427,5,'seating',2,'{"id":2,"exam_id":1,"booking_id":2,"students":150,"capacity":170,"observations":"Access Code"}',NULL);
INSERT INTO "change" VALUES(428,5,'seating',3,'{"id":3,"exam_id":3,"booking_id":3,"students":54,"capacity":60,"observations":"Doorkeeper"}',NULL);
INSERT INTO "change" VALUES(429,5,'seating',4,'{"id":4,"exam_id":3,"booking_id":4,"students":106,"capacity":110,"observations":"Card"}',NULL);
INSERT INTO "change" VALUES(430,5,'booking',1,'{"id":1,"start_minute":480,"end_minute":600,"room_id":3,"date":"2027-03-02"}',NULL);
INSERT INTO "change" VALUES(431,5,'booking',2,'{"id":2,"start_minute":480,"end_minute":600,"room_id":5,"date":"2027-03-02"}',NULL);
INSERT INTO "change" VALUES(432,5,'booking',3,'{"id":3,"start_minute":600,"end_minute":720,"room_id":6,"date":"2027-03-05"}',NULL);
INSERT INTO "change" VALUES(433,5,'booking',4,'{"id":4,"start_minute":600,"end_minute":720,"room_id":3,"date":"2027-03-05"}',NULL);
INSERT INTO "change" VALUES(434,5,'booking',7,NULL,'{"id":7,"start_minute":480,"end_minute":600,"room_id":3,"date":"2027-03-02"}');
INSERT INTO "change" VALUES(435,5,'booking',8,NULL,'{"id":8,"start_minute":480,"end_minute":600,"room_id":5,"date":"2027-03-02"}');
INSERT INTO "change" VALUES(436,5,'booking',9,NULL,'{"id":9,"start_minute":600,"end_minute":720,"room_id":6,"date":"2027-03-05"}');
INSERT INTO "change" VALUES(437,5,'booking',10,NULL,'{"id":10,"start_minute":600,"end_minute":720,"room_id":3,"date":"2027-03-05"}');
INSERT INTO "change" VALUES(438,5,'seating',7,NULL,'{"id":7,"exam_id":1,"booking_id":7,"students":100,"capacity":110,"observations":"Card"}');
INSERT INTO "change" VALUES(439,5,'seating',8,NULL,'{"id":8,"exam_id":1,"booking_id":8,"students":150,"capacity":170,"observations":"Access Code"}');
INSERT INTO "change" VALUES(440,5,'seating',9,NULL,'{"id":9,"exam_id":3,"booking_id":9,"students":54,"capacity":60,"observations":"Doorkeeper"}');
INSERT INTO "change" VALUES(441,5,'seating',10,NULL,'{"id":10,"exam_id":3,"booking_id":10,"students":106,"capacity":110,"observations":"Card"}');
INSERT INTO "change" VALUES(442,5,'duty',14,NULL,'{"id":14,"exam_id":1,"seating_id":null,"position":1,"person_id":4,"level":"Undergraduate","experience":5.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(443,5,'duty',15,NULL,'{"id":15,"exam_id":1,"seating_id":7,"position":1,"person_id":16,"level":"Lecturer","experience":0.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(444,5,'duty',16,NULL,'{"id":16,"exam_id":1,"seating_id":7,"position":2,"person_id":6,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(445,5,'duty',17,NULL,'{"id":17,"exam_id":1,"seating_id":8,"position":1,"person_id":11,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(446,5,'duty',18,NULL,'{"id":18,"exam_id":1,"seating_id":8,"position":2,"person_id":10,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(447,5,'duty',19,NULL,'{"id":19,"exam_id":1,"seating_id":8,"position":3,"person_id":5,"level":"Postgraduate","experience":1.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(448,5,'duty',20,NULL,'{"id":20,"exam_id":3,"seating_id":null,"position":1,"person_id":6,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(449,5,'duty',21,NULL,'{"id":21,"exam_id":3,"seating_id":9,"position":1,"person_id":10,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(450,5,'duty',22,NULL,'{"id":22,"exam_id":3,"seating_id":10,"position":1,"person_id":12,"level":"Undergraduate","experience":3.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(451,5,'duty',23,NULL,'{"id":23,"exam_id":3,"seating_id":10,"position":2,"person_id":13,"level":"Undergraduate","experience":1.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(452,5,'round',1,'{"id":1,"term_id":1,"name":"1","rate":54,"students_per_supervisor":650,"rank_by":"experience","max_per_day":0,"break_minutes":0,"turnover":0,"standby":1,"solved_order":1,"optimal":1,"proctors_bound":10,"published":1}','{"id":1,"term_id":1,"name":"1","rate":54,"students_per_supervisor":650,"rank_by":"experience","max_per_day":0,"break_minutes":0,"turnover":0,"standby":1,"solved_order":1,"optimal":0,"proctors_bound":10,"published":1}');
INSERT INTO "change" VALUES(453,5,'standby',3,'{"id":3,"start_minute":840,"end_minute":960,"round_id":1,"person_id":3,"date":"2027-03-13","weekday":5}',NULL);
INSERT INTO "change" VALUES(454,5,'standby',3,NULL,'{"id":3,"start_minute":840,"end_minute":960,"round_id":1,"person_id":10,"date":"2027-03-13","weekday":5}');
INSERT INTO "change" VALUES(455,6,'duty',20,'{"id":20,"exam_id":3,"seating_id":null,"position":1,"person_id":6,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(456,6,'duty',21,'{"id":21,"exam_id":3,"seating_id":9,"position":1,"person_id":10,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(457,6,'duty',22,'{"id":22,"exam_id":3,"seating_id":10,"position":1,"person_id":12,"level":"Undergraduate","experience":3.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(458,6,'duty',23,'{"id":23,"exam_id":3,"seating_id":10,"position":2,"person_id":13,"level":"Undergraduate","experience":1.0,"pinned":0,"by_hand":0,"forced":0}',NULL);
INSERT INTO "change" VALUES(459,6,'seating',9,'{"id":9,"exam_id":3,"booking_id":9,"students":54,"capacity":60,"observations":"Doorkeeper"}',NULL);
INSERT INTO "change" VALUES(460,6,'seating',10,'{"id":10,"exam_id":3,"booking_id":10,"students":106,"capacity":110,"observations":"Card"}',NULL);
INSERT INTO "change" VALUES(461,6,'booking',9,'{"id":9,"start_minute":600,"end_minute":720,"room_id":6,"date":"2027-03-05"}',NULL);
INSERT INTO "change" VALUES(462,6,'booking',10,'{"id":10,"start_minute":600,"end_minute":720,"room_id":3,"date":"2027-03-05"}',NULL);
INSERT INTO "change" VALUES(463,6,'booking',9,NULL,'{"id":9,"start_minute":600,"end_minute":720,"room_id":6,"date":"2027-03-05"}');
INSERT INTO "change" VALUES(464,6,'booking',10,NULL,'{"id":10,"start_minute":600,"end_minute":720,"room_id":3,"date":"2027-03-05"}');
INSERT INTO "change" VALUES(465,6,'seating',9,NULL,'{"id":9,"exam_id":3,"booking_id":9,"students":54,"capacity":60,"observations":"Doorkeeper"}');
INSERT INTO "change" VALUES(466,6,'seating',10,NULL,'{"id":10,"exam_id":3,"booking_id":10,"students":106,"capacity":110,"observations":"Card"}');
INSERT INTO "change" VALUES(467,6,'duty',20,NULL,'{"id":20,"exam_id":3,"seating_id":null,"position":1,"person_id":11,"level":"Undergraduate","experience":4.0,"pinned":1,"by_hand":1,"forced":0}');
INSERT INTO "change" VALUES(468,6,'duty',21,NULL,'{"id":21,"exam_id":3,"seating_id":9,"position":1,"person_id":10,"level":"Undergraduate","experience":4.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(469,6,'duty',22,NULL,'{"id":22,"exam_id":3,"seating_id":10,"position":1,"person_id":12,"level":"Undergraduate","experience":3.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(470,6,'duty',23,NULL,'{"id":23,"exam_id":3,"seating_id":10,"position":2,"person_id":13,"level":"Undergraduate","experience":1.0,"pinned":0,"by_hand":0,"forced":0}');
INSERT INTO "change" VALUES(471,7,'exam',1,'{"id":1,"start_minute":480,"end_minute":600,"round_id":1,"name":"Cálculo","date":"2027-03-02","weekday":1,"students":250,"offer_id":1,"rate":null,"part_of":"","closed":0}','{"id":1,"start_minute":480,"end_minute":600,"round_id":1,"name":"Cálculo","date":"2027-03-02","weekday":1,"students":250,"offer_id":1,"rate":null,"part_of":"","closed":1}');
INSERT INTO "change" VALUES(472,8,'balance',17,NULL,'{"id":17,"term_id":1,"person_id":1,"kind":"correction","amount":1,"round_id":1,"absence_id":null,"exam_id":null,"note":"Resit"}');
CREATE TABLE column_alias (
    id INTEGER NOT NULL,
    theirs VARCHAR NOT NULL,
    ours VARCHAR NOT NULL,
    CONSTRAINT pk_column_alias PRIMARY KEY (id),
    CONSTRAINT uq_column_alias_theirs UNIQUE (theirs)
);
CREATE TABLE course_role (
    id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    role VARCHAR NOT NULL,
    course VARCHAR NOT NULL,
    CONSTRAINT pk_course_role PRIMARY KEY (id),
    CONSTRAINT ck_course_role_role CHECK (role IN ('teaches', 'coordinates', 'avoids')),
    CONSTRAINT uq_course_role_person_id_role_course UNIQUE (person_id, role, course),
    CONSTRAINT fk_course_role_person_id FOREIGN KEY(person_id) REFERENCES person (id) ON DELETE CASCADE
);
INSERT INTO "course_role" VALUES(1,15,'teaches','Cálculo');
INSERT INTO "course_role" VALUES(2,16,'teaches','Cálculo');
INSERT INTO "course_role" VALUES(3,15,'coordinates','Cálculo');
CREATE TABLE duty (
    id INTEGER NOT NULL,
    exam_id INTEGER NOT NULL,
    seating_id INTEGER,
    position INTEGER NOT NULL,
    person_id INTEGER,
    level VARCHAR,
    experience FLOAT,
    pinned BOOLEAN NOT NULL,
    by_hand BOOLEAN NOT NULL,
    forced BOOLEAN NOT NULL,
    CONSTRAINT pk_duty PRIMARY KEY (id),
    CONSTRAINT ck_duty_position CHECK (position > 0),
    CONSTRAINT uq_duty_exam_id_person_id UNIQUE (exam_id, person_id),
    CONSTRAINT uq_duty_seating_id_position UNIQUE (seating_id, position),
    CONSTRAINT fk_duty_exam_id FOREIGN KEY(exam_id) REFERENCES exam (id) ON DELETE CASCADE,
    CONSTRAINT fk_duty_seating_id FOREIGN KEY(seating_id) REFERENCES seating (id) ON DELETE CASCADE,
    CONSTRAINT fk_duty_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
INSERT INTO "duty" VALUES(11,2,NULL,1,4,'Undergraduate',5.0,0,0,0);
INSERT INTO "duty" VALUES(12,2,5,1,6,'Undergraduate',4.0,0,0,0);
INSERT INTO "duty" VALUES(13,2,6,1,12,'Undergraduate',3.0,0,0,0);
INSERT INTO "duty" VALUES(14,1,NULL,1,4,'Undergraduate',5.0,0,0,0);
INSERT INTO "duty" VALUES(15,1,7,1,16,'Lecturer',0.0,0,0,0);
INSERT INTO "duty" VALUES(16,1,7,2,6,'Undergraduate',4.0,0,0,0);
INSERT INTO "duty" VALUES(17,1,8,1,11,'Undergraduate',4.0,0,0,0);
INSERT INTO "duty" VALUES(18,1,8,2,10,'Undergraduate',4.0,0,0,0);
INSERT INTO "duty" VALUES(19,1,8,3,5,'Postgraduate',1.0,0,0,0);
INSERT INTO "duty" VALUES(20,3,NULL,1,11,'Undergraduate',4.0,1,1,0);
INSERT INTO "duty" VALUES(21,3,9,1,10,'Undergraduate',4.0,0,0,0);
INSERT INTO "duty" VALUES(22,3,10,1,12,'Undergraduate',3.0,0,0,0);
INSERT INTO "duty" VALUES(23,3,10,2,13,'Undergraduate',1.0,0,0,0);
CREATE TABLE exam (
    id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    round_id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    date DATE NOT NULL,
    weekday INTEGER NOT NULL,
    students INTEGER NOT NULL,
    offer_id INTEGER,
    rate INTEGER,
    part_of VARCHAR NOT NULL,
    closed BOOLEAN NOT NULL,
    CONSTRAINT ck_exam_hours CHECK (0 <= start_minute AND start_minute < end_minute AND end_minute <= 1440),
    CONSTRAINT ck_exam_students CHECK (students >= 0),
    CONSTRAINT ck_exam_weekday CHECK (weekday BETWEEN 0 AND 6),
    CONSTRAINT uq_exam_round_id_name UNIQUE (round_id, name),
    CONSTRAINT fk_exam_round_id FOREIGN KEY(round_id) REFERENCES round (id) ON DELETE CASCADE,
    CONSTRAINT fk_exam_offer_id FOREIGN KEY(offer_id) REFERENCES offer (id)
);
INSERT INTO "exam" VALUES(1,480,600,1,'Cálculo','2027-03-02',1,250,1,NULL,'',1);
INSERT INTO "exam" VALUES(2,840,960,1,'NA','2027-03-13',5,108,2,NULL,'',0);
INSERT INTO "exam" VALUES(3,600,720,1,'ODE','2027-03-05',4,160,3,NULL,'',0);
CREATE TABLE free_slot (
    id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    slot_id INTEGER NOT NULL,
    CONSTRAINT pk_free_slot PRIMARY KEY (id),
    CONSTRAINT uq_free_slot_person_id_slot_id UNIQUE (person_id, slot_id),
    CONSTRAINT fk_free_slot_person_id FOREIGN KEY(person_id) REFERENCES person (id) ON DELETE CASCADE,
    CONSTRAINT fk_free_slot_slot_id FOREIGN KEY(slot_id) REFERENCES slot (id) ON DELETE CASCADE
);
INSERT INTO "free_slot" VALUES(1,1,2);
INSERT INTO "free_slot" VALUES(2,1,5);
INSERT INTO "free_slot" VALUES(3,1,6);
INSERT INTO "free_slot" VALUES(4,1,8);
INSERT INTO "free_slot" VALUES(5,1,9);
INSERT INTO "free_slot" VALUES(6,1,15);
INSERT INTO "free_slot" VALUES(7,1,21);
INSERT INTO "free_slot" VALUES(8,1,22);
INSERT INTO "free_slot" VALUES(9,1,24);
INSERT INTO "free_slot" VALUES(10,1,25);
INSERT INTO "free_slot" VALUES(11,1,27);
INSERT INTO "free_slot" VALUES(12,2,3);
INSERT INTO "free_slot" VALUES(13,2,4);
INSERT INTO "free_slot" VALUES(14,2,5);
INSERT INTO "free_slot" VALUES(15,2,6);
INSERT INTO "free_slot" VALUES(16,2,7);
INSERT INTO "free_slot" VALUES(17,2,9);
INSERT INTO "free_slot" VALUES(18,2,11);
INSERT INTO "free_slot" VALUES(19,2,12);
INSERT INTO "free_slot" VALUES(20,2,21);
INSERT INTO "free_slot" VALUES(21,2,22);
INSERT INTO "free_slot" VALUES(22,2,26);
INSERT INTO "free_slot" VALUES(23,2,27);
INSERT INTO "free_slot" VALUES(24,2,29);
INSERT INTO "free_slot" VALUES(25,2,30);
INSERT INTO "free_slot" VALUES(26,3,1);
INSERT INTO "free_slot" VALUES(27,3,3);
INSERT INTO "free_slot" VALUES(28,3,4);
INSERT INTO "free_slot" VALUES(29,3,5);
INSERT INTO "free_slot" VALUES(30,3,6);
INSERT INTO "free_slot" VALUES(31,3,9);
INSERT INTO "free_slot" VALUES(32,3,13);
INSERT INTO "free_slot" VALUES(33,3,14);
INSERT INTO "free_slot" VALUES(34,3,15);
INSERT INTO "free_slot" VALUES(35,3,16);
INSERT INTO "free_slot" VALUES(36,3,17);
INSERT INTO "free_slot" VALUES(37,3,21);
INSERT INTO "free_slot" VALUES(38,3,22);
INSERT INTO "free_slot" VALUES(39,3,25);
INSERT INTO "free_slot" VALUES(40,3,26);
INSERT INTO "free_slot" VALUES(41,3,27);
INSERT INTO "free_slot" VALUES(42,3,29);
INSERT INTO "free_slot" VALUES(43,4,2);
INSERT INTO "free_slot" VALUES(44,4,3);
INSERT INTO "free_slot" VALUES(45,4,4);
INSERT INTO "free_slot" VALUES(46,4,6);
INSERT INTO "free_slot" VALUES(47,4,7);
INSERT INTO "free_slot" VALUES(48,4,8);
INSERT INTO "free_slot" VALUES(49,4,9);
INSERT INTO "free_slot" VALUES(50,4,12);
INSERT INTO "free_slot" VALUES(51,4,13);
INSERT INTO "free_slot" VALUES(52,4,14);
INSERT INTO "free_slot" VALUES(53,4,15);
INSERT INTO "free_slot" VALUES(54,4,16);
INSERT INTO "free_slot" VALUES(55,4,17);
INSERT INTO "free_slot" VALUES(56,4,18);
INSERT INTO "free_slot" VALUES(57,4,20);
INSERT INTO "free_slot" VALUES(58,4,21);
INSERT INTO "free_slot" VALUES(59,4,22);
INSERT INTO "free_slot" VALUES(60,4,23);
INSERT INTO "free_slot" VALUES(61,4,25);
INSERT INTO "free_slot" VALUES(62,4,26);
INSERT INTO "free_slot" VALUES(63,4,27);
INSERT INTO "free_slot" VALUES(64,4,28);
INSERT INTO "free_slot" VALUES(65,4,29);
INSERT INTO "free_slot" VALUES(66,4,30);
INSERT INTO "free_slot" VALUES(67,5,2);
INSERT INTO "free_slot" VALUES(68,5,6);
INSERT INTO "free_slot" VALUES(69,5,9);
INSERT INTO "free_slot" VALUES(70,5,10);
INSERT INTO "free_slot" VALUES(71,5,13);
INSERT INTO "free_slot" VALUES(72,5,17);
INSERT INTO "free_slot" VALUES(73,5,20);
INSERT INTO "free_slot" VALUES(74,5,22);
INSERT INTO "free_slot" VALUES(75,5,24);
INSERT INTO "free_slot" VALUES(76,5,26);
INSERT INTO "free_slot" VALUES(77,5,28);
INSERT INTO "free_slot" VALUES(78,5,30);
INSERT INTO "free_slot" VALUES(79,6,1);
INSERT INTO "free_slot" VALUES(80,6,2);
INSERT INTO "free_slot" VALUES(81,6,3);
INSERT INTO "free_slot" VALUES(82,6,5);
INSERT INTO "free_slot" VALUES(83,6,6);
INSERT INTO "free_slot" VALUES(84,6,7);
INSERT INTO "free_slot" VALUES(85,6,8);
INSERT INTO "free_slot" VALUES(86,6,9);
INSERT INTO "free_slot" VALUES(87,6,11);
INSERT INTO "free_slot" VALUES(88,6,12);
INSERT INTO "free_slot" VALUES(89,6,16);
INSERT INTO "free_slot" VALUES(90,6,19);
INSERT INTO "free_slot" VALUES(91,6,22);
INSERT INTO "free_slot" VALUES(92,6,23);
INSERT INTO "free_slot" VALUES(93,6,24);
INSERT INTO "free_slot" VALUES(94,6,25);
INSERT INTO "free_slot" VALUES(95,6,26);
INSERT INTO "free_slot" VALUES(96,6,27);
INSERT INTO "free_slot" VALUES(97,6,28);
INSERT INTO "free_slot" VALUES(98,6,29);
INSERT INTO "free_slot" VALUES(99,6,30);
INSERT INTO "free_slot" VALUES(100,7,1);
INSERT INTO "free_slot" VALUES(101,7,3);
INSERT INTO "free_slot" VALUES(102,7,4);
INSERT INTO "free_slot" VALUES(103,7,6);
INSERT INTO "free_slot" VALUES(104,7,7);
INSERT INTO "free_slot" VALUES(105,7,10);
INSERT INTO "free_slot" VALUES(106,7,11);
INSERT INTO "free_slot" VALUES(107,7,13);
INSERT INTO "free_slot" VALUES(108,7,15);
INSERT INTO "free_slot" VALUES(109,7,16);
INSERT INTO "free_slot" VALUES(110,7,17);
INSERT INTO "free_slot" VALUES(111,7,19);
INSERT INTO "free_slot" VALUES(112,7,22);
INSERT INTO "free_slot" VALUES(113,7,24);
INSERT INTO "free_slot" VALUES(114,7,27);
INSERT INTO "free_slot" VALUES(115,7,28);
INSERT INTO "free_slot" VALUES(116,7,29);
INSERT INTO "free_slot" VALUES(117,7,30);
INSERT INTO "free_slot" VALUES(118,8,1);
INSERT INTO "free_slot" VALUES(119,8,2);
INSERT INTO "free_slot" VALUES(120,8,3);
INSERT INTO "free_slot" VALUES(121,8,4);
INSERT INTO "free_slot" VALUES(122,8,5);
INSERT INTO "free_slot" VALUES(123,8,6);
INSERT INTO "free_slot" VALUES(124,8,8);
INSERT INTO "free_slot" VALUES(125,8,9);
INSERT INTO "free_slot" VALUES(126,8,10);
INSERT INTO "free_slot" VALUES(127,8,11);
INSERT INTO "free_slot" VALUES(128,8,12);
INSERT INTO "free_slot" VALUES(129,8,13);
INSERT INTO "free_slot" VALUES(130,8,14);
INSERT INTO "free_slot" VALUES(131,8,15);
INSERT INTO "free_slot" VALUES(132,8,16);
INSERT INTO "free_slot" VALUES(133,8,17);
INSERT INTO "free_slot" VALUES(134,8,18);
INSERT INTO "free_slot" VALUES(135,8,19);
INSERT INTO "free_slot" VALUES(136,8,21);
INSERT INTO "free_slot" VALUES(137,8,22);
INSERT INTO "free_slot" VALUES(138,8,23);
INSERT INTO "free_slot" VALUES(139,8,24);
INSERT INTO "free_slot" VALUES(140,8,25);
INSERT INTO "free_slot" VALUES(141,8,26);
INSERT INTO "free_slot" VALUES(142,8,27);
INSERT INTO "free_slot" VALUES(143,8,28);
INSERT INTO "free_slot" VALUES(144,8,29);
INSERT INTO "free_slot" VALUES(145,8,30);
INSERT INTO "free_slot" VALUES(146,9,2);
INSERT INTO "free_slot" VALUES(147,9,3);
INSERT INTO "free_slot" VALUES(148,9,6);
INSERT INTO "free_slot" VALUES(149,9,7);
INSERT INTO "free_slot" VALUES(150,9,8);
INSERT INTO "free_slot" VALUES(151,9,11);
INSERT INTO "free_slot" VALUES(152,9,14);
INSERT INTO "free_slot" VALUES(153,9,15);
INSERT INTO "free_slot" VALUES(154,9,16);
INSERT INTO "free_slot" VALUES(155,9,24);
INSERT INTO "free_slot" VALUES(156,9,26);
INSERT INTO "free_slot" VALUES(157,9,27);
INSERT INTO "free_slot" VALUES(158,9,29);
INSERT INTO "free_slot" VALUES(159,9,30);
INSERT INTO "free_slot" VALUES(160,10,1);
INSERT INTO "free_slot" VALUES(161,10,3);
INSERT INTO "free_slot" VALUES(162,10,4);
INSERT INTO "free_slot" VALUES(163,10,5);
INSERT INTO "free_slot" VALUES(164,10,6);
INSERT INTO "free_slot" VALUES(165,10,7);
INSERT INTO "free_slot" VALUES(166,10,8);
INSERT INTO "free_slot" VALUES(167,10,9);
INSERT INTO "free_slot" VALUES(168,10,11);
INSERT INTO "free_slot" VALUES(169,10,12);
INSERT INTO "free_slot" VALUES(170,10,13);
INSERT INTO "free_slot" VALUES(171,10,14);
INSERT INTO "free_slot" VALUES(172,10,15);
INSERT INTO "free_slot" VALUES(173,10,16);
INSERT INTO "free_slot" VALUES(174,10,17);
INSERT INTO "free_slot" VALUES(175,10,19);
INSERT INTO "free_slot" VALUES(176,10,20);
INSERT INTO "free_slot" VALUES(177,10,22);
INSERT INTO "free_slot" VALUES(178,10,23);
INSERT INTO "free_slot" VALUES(179,10,24);
INSERT INTO "free_slot" VALUES(180,10,26);
INSERT INTO "free_slot" VALUES(181,10,27);
INSERT INTO "free_slot" VALUES(182,10,28);
INSERT INTO "free_slot" VALUES(183,10,29);
INSERT INTO "free_slot" VALUES(184,11,2);
INSERT INTO "free_slot" VALUES(185,11,3);
INSERT INTO "free_slot" VALUES(186,11,4);
INSERT INTO "free_slot" VALUES(187,11,6);
INSERT INTO "free_slot" VALUES(188,11,7);
INSERT INTO "free_slot" VALUES(189,11,8);
INSERT INTO "free_slot" VALUES(190,11,10);
INSERT INTO "free_slot" VALUES(191,11,11);
INSERT INTO "free_slot" VALUES(192,11,12);
INSERT INTO "free_slot" VALUES(193,11,13);
INSERT INTO "free_slot" VALUES(194,11,15);
INSERT INTO "free_slot" VALUES(195,11,17);
INSERT INTO "free_slot" VALUES(196,11,19);
INSERT INTO "free_slot" VALUES(197,11,20);
INSERT INTO "free_slot" VALUES(198,11,22);
INSERT INTO "free_slot" VALUES(199,11,23);
INSERT INTO "free_slot" VALUES(200,11,25);
INSERT INTO "free_slot" VALUES(201,11,26);
INSERT INTO "free_slot" VALUES(202,11,27);
INSERT INTO "free_slot" VALUES(203,11,28);
INSERT INTO "free_slot" VALUES(204,11,30);
INSERT INTO "free_slot" VALUES(205,12,1);
INSERT INTO "free_slot" VALUES(206,12,2);
INSERT INTO "free_slot" VALUES(207,12,3);
INSERT INTO "free_slot" VALUES(208,12,4);
INSERT INTO "free_slot" VALUES(209,12,6);
INSERT INTO "free_slot" VALUES(210,12,9);
INSERT INTO "free_slot" VALUES(211,12,10);
INSERT INTO "free_slot" VALUES(212,12,12);
INSERT INTO "free_slot" VALUES(213,12,13);
INSERT INTO "free_slot" VALUES(214,12,15);
INSERT INTO "free_slot" VALUES(215,12,19);
INSERT INTO "free_slot" VALUES(216,12,22);
INSERT INTO "free_slot" VALUES(217,12,24);
INSERT INTO "free_slot" VALUES(218,12,25);
INSERT INTO "free_slot" VALUES(219,12,26);
INSERT INTO "free_slot" VALUES(220,12,27);
INSERT INTO "free_slot" VALUES(221,12,28);
INSERT INTO "free_slot" VALUES(222,12,29);
INSERT INTO "free_slot" VALUES(223,12,30);
INSERT INTO "free_slot" VALUES(224,13,1);
INSERT INTO "free_slot" VALUES(225,13,2);
INSERT INTO "free_slot" VALUES(226,13,3);
INSERT INTO "free_slot" VALUES(227,13,5);
INSERT INTO "free_slot" VALUES(228,13,6);
INSERT INTO "free_slot" VALUES(229,13,8);
INSERT INTO "free_slot" VALUES(230,13,11);
INSERT INTO "free_slot" VALUES(231,13,12);
INSERT INTO "free_slot" VALUES(232,13,13);
INSERT INTO "free_slot" VALUES(233,13,15);
INSERT INTO "free_slot" VALUES(234,13,19);
INSERT INTO "free_slot" VALUES(235,13,20);
INSERT INTO "free_slot" VALUES(236,13,22);
INSERT INTO "free_slot" VALUES(237,13,26);
INSERT INTO "free_slot" VALUES(238,13,27);
INSERT INTO "free_slot" VALUES(239,13,30);
INSERT INTO "free_slot" VALUES(240,14,3);
INSERT INTO "free_slot" VALUES(241,14,4);
INSERT INTO "free_slot" VALUES(242,14,5);
INSERT INTO "free_slot" VALUES(243,14,6);
INSERT INTO "free_slot" VALUES(244,14,9);
INSERT INTO "free_slot" VALUES(245,14,10);
INSERT INTO "free_slot" VALUES(246,14,11);
INSERT INTO "free_slot" VALUES(247,14,12);
INSERT INTO "free_slot" VALUES(248,14,13);
INSERT INTO "free_slot" VALUES(249,14,15);
INSERT INTO "free_slot" VALUES(250,14,16);
INSERT INTO "free_slot" VALUES(251,14,18);
INSERT INTO "free_slot" VALUES(252,14,19);
INSERT INTO "free_slot" VALUES(253,14,21);
INSERT INTO "free_slot" VALUES(254,14,22);
INSERT INTO "free_slot" VALUES(255,14,23);
INSERT INTO "free_slot" VALUES(256,14,24);
INSERT INTO "free_slot" VALUES(257,14,25);
INSERT INTO "free_slot" VALUES(258,14,26);
INSERT INTO "free_slot" VALUES(259,14,27);
INSERT INTO "free_slot" VALUES(260,14,28);
INSERT INTO "free_slot" VALUES(261,14,29);
INSERT INTO "free_slot" VALUES(262,14,30);
CREATE TABLE history (
    id INTEGER NOT NULL,
    at VARCHAR NOT NULL,
    login VARCHAR NOT NULL,
    action VARCHAR NOT NULL,
    summary VARCHAR NOT NULL,
    undone BOOLEAN NOT NULL,
    CONSTRAINT pk_history PRIMARY KEY (id)
);
INSERT INTO "history" VALUES(1,'2026-12-21T17:34:49+00:00','coordinator','import','Imported Available_Rooms.csv, Personnel_Time.csv, Proctor_Log.csv, Professors.csv and Room_Data.csv',0);
INSERT INTO "history" VALUES(2,'2026-12-21T17:34:50+00:00','coordinator','settings','Set standby to 1',0);
INSERT INTO "history" VALUES(3,'2026-12-21T17:34:51+00:00','coordinator','solve','Solved Round 1: 10 proctors in 6 rooms',0);
INSERT INTO "history" VALUES(4,'2026-12-21T17:34:52+00:00','coordinator','publish','Published Round 1',0);
INSERT INTO "history" VALUES(5,'2026-12-21T17:34:53+00:00','coordinator','leave','Leave of Zoë O''Neill, Mon 1 Mar – Wed 31 Mar 2027',0);
INSERT INTO "history" VALUES(6,'2026-12-21T17:34:54+00:00','coordinator','replace','ODE, Supervisor 1: Tomás Ibáñez instead of Léa Dupré',0);
INSERT INTO "history" VALUES(7,'2026-12-21T17:34:55+00:00','coordinator','close','Closed Cálculo of Round 1',0);
INSERT INTO "history" VALUES(8,'2026-12-21T17:34:56+00:00','coordinator','correct','Corrected the total of Ana Muñoz from 3 to 4',0);
CREATE TABLE input_file (
    id INTEGER NOT NULL,
    path VARCHAR NOT NULL,
    CONSTRAINT pk_input_file PRIMARY KEY (id),
    CONSTRAINT uq_input_file_path UNIQUE (path)
);
CREATE TABLE log_entry (
    id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    header VARCHAR NOT NULL,
    duties INTEGER NOT NULL,
    CONSTRAINT pk_log_entry PRIMARY KEY (id),
    CONSTRAINT fk_log_entry_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
CREATE TABLE member (
    id INTEGER NOT NULL,
    round_id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    share VARCHAR NOT NULL,
    CONSTRAINT pk_member PRIMARY KEY (id),
    CONSTRAINT uq_member_round_id_person_id UNIQUE (round_id, person_id),
    CONSTRAINT fk_member_round_id FOREIGN KEY(round_id) REFERENCES round (id) ON DELETE CASCADE,
    CONSTRAINT fk_member_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
INSERT INTO "member" VALUES(1,1,1,'1');
INSERT INTO "member" VALUES(2,1,2,'1');
INSERT INTO "member" VALUES(3,1,3,'1');
INSERT INTO "member" VALUES(4,1,4,'1');
INSERT INTO "member" VALUES(5,1,5,'1');
INSERT INTO "member" VALUES(6,1,6,'1');
INSERT INTO "member" VALUES(7,1,7,'1');
INSERT INTO "member" VALUES(8,1,8,'1');
INSERT INTO "member" VALUES(9,1,9,'1');
INSERT INTO "member" VALUES(10,1,10,'1');
INSERT INTO "member" VALUES(11,1,11,'1');
INSERT INTO "member" VALUES(12,1,12,'1');
INSERT INTO "member" VALUES(13,1,13,'1');
INSERT INTO "member" VALUES(14,1,14,'1');
CREATE TABLE offer (
    id INTEGER NOT NULL,
    CONSTRAINT pk_offer PRIMARY KEY (id)
);
INSERT INTO "offer" VALUES(1);
INSERT INTO "offer" VALUES(2);
INSERT INTO "offer" VALUES(3);
CREATE TABLE offer_room (
    id INTEGER NOT NULL,
    offer_id INTEGER NOT NULL,
    room_id INTEGER NOT NULL,
    CONSTRAINT pk_offer_room PRIMARY KEY (id),
    CONSTRAINT uq_offer_room_offer_id_room_id UNIQUE (offer_id, room_id),
    CONSTRAINT fk_offer_room_offer_id FOREIGN KEY(offer_id) REFERENCES offer (id) ON DELETE CASCADE,
    CONSTRAINT fk_offer_room_room_id FOREIGN KEY(room_id) REFERENCES room (id)
);
INSERT INTO "offer_room" VALUES(1,1,1);
INSERT INTO "offer_room" VALUES(2,1,2);
INSERT INTO "offer_room" VALUES(3,1,4);
INSERT INTO "offer_room" VALUES(4,1,6);
INSERT INTO "offer_room" VALUES(5,1,3);
INSERT INTO "offer_room" VALUES(6,1,5);
INSERT INTO "offer_room" VALUES(7,2,1);
INSERT INTO "offer_room" VALUES(8,2,2);
INSERT INTO "offer_room" VALUES(9,2,4);
INSERT INTO "offer_room" VALUES(10,3,4);
INSERT INTO "offer_room" VALUES(11,3,6);
INSERT INTO "offer_room" VALUES(12,3,3);
CREATE TABLE person (
    id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    name VARCHAR NOT NULL,
    university_id VARCHAR NOT NULL,
    email VARCHAR NOT NULL,
    cell VARCHAR NOT NULL,
    level VARCHAR NOT NULL,
    experience FLOAT NOT NULL,
    share VARCHAR NOT NULL,
    max_duties INTEGER,
    in_timetable BOOLEAN NOT NULL,
    in_professors BOOLEAN NOT NULL,
    CONSTRAINT ck_person_level CHECK (level IN ('Undergraduate', 'Postgraduate', 'Lecturer')),
    CONSTRAINT ck_person_max_duties CHECK (max_duties >= 0)
);
INSERT INTO "person" VALUES(1,'Ana Muñoz','00001','00001@example.edu','C 00001','Postgraduate',5.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(2,'José Pérez','00002','00002@example.edu','C 00002','Undergraduate',1.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(3,'Zoë O''Neill','00003','00003@example.edu','C 00003','Undergraduate',5.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(4,'Björn Åberg','00004','00004@example.edu','C 00004','Undergraduate',5.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(5,'Inés Núñez','00005','00005@example.edu','C 00005','Postgraduate',1.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(6,'Léa Dupré','00006','00006@example.edu','C 00006','Undergraduate',4.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(7,'Omar Haddad','00007','00007@example.edu','C 00007','Undergraduate',3.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(8,'Mei Chen','00008','00008@example.edu','C 00008','Undergraduate',3.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(9,'Ravi Nair','00009','00009@example.edu','C 00009','Undergraduate',2.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(10,'Sara Öztürk','00010','00010@example.edu','C 00010','Undergraduate',4.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(11,'Tomás Ibáñez','00011','00011@example.edu','C 00011','Undergraduate',4.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(12,'Nia Okafor','00012','00012@example.edu','C 00012','Undergraduate',3.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(13,'Eva Nagy','00013','00013@example.edu','C 00013','Undergraduate',1.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(14,'Kim Na','00014','00014@example.edu','C 00014','Undergraduate',1.0,'1',NULL,1,0);
INSERT INTO "person" VALUES(15,'Lec 1','','lec1@example.edu','C 100','Lecturer',0.0,'1',NULL,0,1);
INSERT INTO "person" VALUES(16,'Lec 2','','lec2@example.edu','C 200','Lecturer',0.0,'1',NULL,0,1);
CREATE TABLE published_post (
    id INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    round_id INTEGER NOT NULL,
    person_id INTEGER,
    exam_key INTEGER,
    exam VARCHAR NOT NULL,
    date DATE NOT NULL,
    room VARCHAR,
    position INTEGER,
    students INTEGER NOT NULL,
    withdrawn BOOLEAN NOT NULL,
    CONSTRAINT pk_published_post PRIMARY KEY (id),
    CONSTRAINT fk_published_post_round_id FOREIGN KEY(round_id) REFERENCES round (id) ON DELETE CASCADE,
    CONSTRAINT fk_published_post_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
INSERT INTO "published_post" VALUES(1,480,600,1,3,1,'Cálculo','2027-03-02',NULL,1,0,0);
INSERT INTO "published_post" VALUES(2,480,600,1,16,1,'Cálculo','2027-03-02','6101',1,100,0);
INSERT INTO "published_post" VALUES(3,480,600,1,6,1,'Cálculo','2027-03-02','6101',2,100,0);
INSERT INTO "published_post" VALUES(4,480,600,1,11,1,'Cálculo','2027-03-02','Aula Máxima',1,150,0);
INSERT INTO "published_post" VALUES(5,480,600,1,10,1,'Cálculo','2027-03-02','Aula Máxima',2,150,0);
INSERT INTO "published_post" VALUES(6,480,600,1,5,1,'Cálculo','2027-03-02','Aula Máxima',3,150,0);
INSERT INTO "published_post" VALUES(7,600,720,1,3,3,'ODE','2027-03-05',NULL,1,0,0);
INSERT INTO "published_post" VALUES(8,600,720,1,10,3,'ODE','2027-03-05','3-10',1,54,0);
INSERT INTO "published_post" VALUES(9,600,720,1,12,3,'ODE','2027-03-05','6101',1,106,0);
INSERT INTO "published_post" VALUES(10,600,720,1,13,3,'ODE','2027-03-05','6101',2,106,0);
INSERT INTO "published_post" VALUES(11,840,960,1,4,2,'NA','2027-03-13',NULL,1,0,0);
INSERT INTO "published_post" VALUES(12,840,960,1,6,2,'NA','2027-03-13','03-210',1,54,0);
INSERT INTO "published_post" VALUES(13,840,960,1,12,2,'NA','2027-03-13','0412',1,54,0);
INSERT INTO "published_post" VALUES(14,480,600,1,12,NULL,'','2027-03-02',NULL,NULL,0,0);
INSERT INTO "published_post" VALUES(15,600,720,1,14,NULL,'','2027-03-05',NULL,NULL,0,0);
INSERT INTO "published_post" VALUES(16,840,960,1,3,NULL,'','2027-03-13',NULL,NULL,0,0);
CREATE TABLE record (
    id INTEGER NOT NULL,
    uuid VARCHAR NOT NULL,
    CONSTRAINT pk_record PRIMARY KEY (id)
);
INSERT INTO "record" VALUES(1,'26687d278c7eef362127705a35dda3ef');
CREATE TABLE room (
    id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    capacity INTEGER NOT NULL,
    observations VARCHAR NOT NULL,
    CONSTRAINT pk_room PRIMARY KEY (id),
    CONSTRAINT ck_room_capacity CHECK (capacity >= 0),
    CONSTRAINT uq_room_name UNIQUE (name)
);
INSERT INTO "room" VALUES(1,'03-210',55,'Doorkeeper');
INSERT INTO "room" VALUES(2,'0412',55,'Doorkeeper');
INSERT INTO "room" VALUES(3,'6101',110,'Card');
INSERT INTO "room" VALUES(4,'10 A',40,'Key');
INSERT INTO "room" VALUES(5,'Aula Máxima',170,'Access Code');
INSERT INTO "room" VALUES(6,'3-10',60,'Doorkeeper');
CREATE TABLE round (
    id INTEGER NOT NULL,
    term_id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    rate INTEGER,
    students_per_supervisor INTEGER,
    rank_by VARCHAR,
    max_per_day INTEGER,
    break_minutes INTEGER,
    turnover INTEGER,
    standby INTEGER,
    solved_order INTEGER,
    optimal BOOLEAN NOT NULL,
    proctors_bound INTEGER NOT NULL,
    published BOOLEAN NOT NULL,
    CONSTRAINT pk_round PRIMARY KEY (id),
    CONSTRAINT ck_round_rate CHECK (rate > 0),
    CONSTRAINT uq_round_name UNIQUE (name),
    CONSTRAINT fk_round_term_id FOREIGN KEY(term_id) REFERENCES term (id)
);
INSERT INTO "round" VALUES(1,1,'1',54,650,'experience',0,0,0,1,1,0,10,1);
CREATE TABLE seating (
    id INTEGER NOT NULL,
    exam_id INTEGER NOT NULL,
    booking_id INTEGER NOT NULL,
    students INTEGER NOT NULL,
    capacity INTEGER NOT NULL,
    observations VARCHAR NOT NULL,
    CONSTRAINT pk_seating PRIMARY KEY (id),
    CONSTRAINT ck_seating_students CHECK (0 < students AND students <= capacity),
    CONSTRAINT uq_seating_exam_id_booking_id UNIQUE (exam_id, booking_id),
    CONSTRAINT fk_seating_exam_id FOREIGN KEY(exam_id) REFERENCES exam (id) ON DELETE CASCADE,
    CONSTRAINT fk_seating_booking_id FOREIGN KEY(booking_id) REFERENCES booking (id)
);
INSERT INTO "seating" VALUES(5,2,5,54,55,'Doorkeeper');
INSERT INTO "seating" VALUES(6,2,6,54,55,'Doorkeeper');
INSERT INTO "seating" VALUES(7,1,7,100,110,'Card');
INSERT INTO "seating" VALUES(8,1,8,150,170,'Access Code');
INSERT INTO "seating" VALUES(9,3,9,54,60,'Doorkeeper');
INSERT INTO "seating" VALUES(10,3,10,106,110,'Card');
CREATE TABLE setting (
    id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    value VARCHAR NOT NULL,
    CONSTRAINT pk_setting PRIMARY KEY (id),
    CONSTRAINT uq_setting_name UNIQUE (name)
);
INSERT INTO "setting" VALUES(1,'standby','1');
CREATE TABLE slot (
    id INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    weekday INTEGER NOT NULL,
    CONSTRAINT pk_slot PRIMARY KEY (id),
    CONSTRAINT ck_slot_hours CHECK (0 <= start_minute AND start_minute < end_minute AND end_minute <= 1440),
    CONSTRAINT uq_slot_weekday_start_minute_end_minute UNIQUE (weekday, start_minute, end_minute)
);
INSERT INTO "slot" VALUES(1,480,600,0);
INSERT INTO "slot" VALUES(2,600,720,0);
INSERT INTO "slot" VALUES(3,720,840,0);
INSERT INTO "slot" VALUES(4,840,960,0);
INSERT INTO "slot" VALUES(5,960,1080,0);
INSERT INTO "slot" VALUES(6,480,600,1);
INSERT INTO "slot" VALUES(7,600,720,1);
INSERT INTO "slot" VALUES(8,720,840,1);
INSERT INTO "slot" VALUES(9,840,960,1);
INSERT INTO "slot" VALUES(10,960,1080,1);
INSERT INTO "slot" VALUES(11,480,600,2);
INSERT INTO "slot" VALUES(12,600,720,2);
INSERT INTO "slot" VALUES(13,720,840,2);
INSERT INTO "slot" VALUES(14,840,960,2);
INSERT INTO "slot" VALUES(15,960,1080,2);
INSERT INTO "slot" VALUES(16,480,600,3);
INSERT INTO "slot" VALUES(17,600,720,3);
INSERT INTO "slot" VALUES(18,720,840,3);
INSERT INTO "slot" VALUES(19,840,960,3);
INSERT INTO "slot" VALUES(20,960,1080,3);
INSERT INTO "slot" VALUES(21,480,600,4);
INSERT INTO "slot" VALUES(22,600,720,4);
INSERT INTO "slot" VALUES(23,720,840,4);
INSERT INTO "slot" VALUES(24,840,960,4);
INSERT INTO "slot" VALUES(25,960,1080,4);
INSERT INTO "slot" VALUES(26,480,600,5);
INSERT INTO "slot" VALUES(27,600,720,5);
INSERT INTO "slot" VALUES(28,720,840,5);
INSERT INTO "slot" VALUES(29,840,960,5);
INSERT INTO "slot" VALUES(30,960,1080,5);
CREATE TABLE standby (
    id INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    round_id INTEGER NOT NULL,
    person_id INTEGER NOT NULL,
    date DATE NOT NULL,
    weekday INTEGER NOT NULL,
    CONSTRAINT pk_standby PRIMARY KEY (id),
    CONSTRAINT fk_standby_round_id FOREIGN KEY(round_id) REFERENCES round (id) ON DELETE CASCADE,
    CONSTRAINT fk_standby_person_id FOREIGN KEY(person_id) REFERENCES person (id)
);
INSERT INTO "standby" VALUES(1,480,600,1,12,'2027-03-02',1);
INSERT INTO "standby" VALUES(2,600,720,1,14,'2027-03-05',4);
INSERT INTO "standby" VALUES(3,840,960,1,10,'2027-03-13',5);
CREATE TABLE student (
    id INTEGER NOT NULL,
    exam_id INTEGER NOT NULL,
    university_id VARCHAR NOT NULL,
    name VARCHAR NOT NULL,
    section VARCHAR NOT NULL,
    CONSTRAINT pk_student PRIMARY KEY (id),
    CONSTRAINT fk_student_exam_id FOREIGN KEY(exam_id) REFERENCES exam (id) ON DELETE CASCADE
);
CREATE TABLE term (
    id INTEGER NOT NULL,
    name VARCHAR NOT NULL,
    CONSTRAINT pk_term PRIMARY KEY (id),
    CONSTRAINT uq_term_name UNIQUE (name)
);
INSERT INTO "term" VALUES(1,'Term 1');
CREATE INDEX ix_absence_person_id ON absence (person_id);
CREATE INDEX ix_booking_room_id ON booking (room_id);
CREATE INDEX ix_change_history_id ON change (history_id);
CREATE INDEX ix_log_entry_person_id ON log_entry (person_id);
CREATE INDEX ix_offer_room_room_id ON offer_room (room_id);
CREATE INDEX ix_round_term_id ON round (term_id);
CREATE INDEX ix_balance_absence_id ON balance (absence_id);
CREATE INDEX ix_balance_exam_id ON balance (exam_id);
CREATE INDEX ix_balance_person_id ON balance (person_id);
CREATE INDEX ix_balance_round_id ON balance (round_id);
CREATE INDEX ix_balance_term_id ON balance (term_id);
CREATE INDEX ix_exam_date ON exam (date);
CREATE INDEX ix_exam_offer_id ON exam (offer_id);
CREATE INDEX ix_member_person_id ON member (person_id);
CREATE INDEX ix_published_post_person_id ON published_post (person_id);
CREATE INDEX ix_published_post_round_id ON published_post (round_id);
CREATE INDEX ix_standby_person_id ON standby (person_id);
CREATE INDEX ix_standby_round_id ON standby (round_id);
CREATE INDEX ix_seating_booking_id ON seating (booking_id);
CREATE INDEX ix_student_exam_id ON student (exam_id);
CREATE INDEX ix_duty_person_id ON duty (person_id);
CREATE VIEW duties AS
SELECT term.name AS term, round.name AS round, exam.name AS exam, exam.date AS date,
    printf('%02d:%02d', exam.start_minute / 60, exam.start_minute % 60) AS starts,
    printf('%02d:%02d', exam.end_minute / 60, exam.end_minute % 60) AS ends,
    (exam.end_minute - exam.start_minute) / 60.0 AS hours,
    room.name AS room, duty.position AS position,
    person.name AS name, person.university_id AS id, duty.level AS level,
    duty.pinned AS pinned, duty.forced AS forced, exam.closed AS closed
FROM duty
JOIN exam ON exam.id = duty.exam_id
JOIN round ON round.id = exam.round_id
JOIN term ON term.id = round.term_id
LEFT JOIN person ON person.id = duty.person_id
LEFT JOIN seating ON seating.id = duty.seating_id
LEFT JOIN booking ON booking.id = seating.booking_id
LEFT JOIN room ON room.id = booking.room_id;
CREATE VIEW bookings AS
SELECT round.name AS round, exam.name AS exam, room.name AS room, booking.date AS date,
    printf('%02d:%02d', booking.start_minute / 60, booking.start_minute % 60) AS starts,
    printf('%02d:%02d', booking.end_minute / 60, booking.end_minute % 60) AS ends,
    seating.capacity AS capacity, seating.students AS students,
    (SELECT count(*) FROM duty WHERE duty.seating_id = seating.id) AS proctors
FROM seating
JOIN booking ON booking.id = seating.booking_id
JOIN room ON room.id = booking.room_id
JOIN exam ON exam.id = seating.exam_id
JOIN round ON round.id = exam.round_id;
CREATE VIEW totals AS
SELECT term, name, id, level, opening, duties, corrections, opening + duties + corrections AS total
FROM (
    SELECT term.name AS term, person.name AS name, person.university_id AS id, person.level AS level,
        (SELECT coalesce(sum(amount), 0) FROM balance
         WHERE person_id = person.id AND term_id = term.id AND kind = 'opening') AS opening,
        (SELECT count(*) FROM duty JOIN exam ON exam.id = duty.exam_id JOIN round ON round.id = exam.round_id
         WHERE duty.person_id = person.id AND round.term_id = term.id) AS duties,
        (SELECT coalesce(sum(amount), 0) FROM balance
         WHERE person_id = person.id AND term_id = term.id AND kind = 'correction') AS corrections
    FROM person, term
    WHERE person.level != 'Lecturer'
);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('person',16);
INSERT INTO "sqlite_sequence" VALUES('exam',3);
COMMIT;
