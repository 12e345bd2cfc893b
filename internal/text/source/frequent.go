package source

// The letters that make up most of a text in each script.
const (
	frequentCyrillic = "оеаинтсрвлкмдпуязъі"
	frequentGreek    = "αοειτνσηρπκμυςάέίό"
	frequentHebrew   = "יוהלמרתאבשנעםדח"
	frequentArabic   = "اليمونرتبةعدسفهك"
	frequentThai     = "านรอกเงม่้ยัีวลดทติสะหบคปไ"

	frequentJapanese = "のにはをたがでてとしれさいるなかすまもりらっこうくきんあだよおけつそせめわえみやどば" +
		"ーンスルトイクリラッタドシプフロレアテコジデマバメカィョグサ日本人大中出行用定合使場方時作成"

	frequentKorean = "이다의는에을하가고지를로기한서은사리도니자대스어시수인있으나정해적일아들과부제용상합문전그것보라게" +
		"만주트면여할성구요습소치화장설드원우동되경내와파위신계세모작입실법터비오미프없된마개함방행안"

	// frequentHan are written alike in simplified and traditional Chinese.
	frequentHan = "的一是不了在人有我他中大上到以要就出也你生能而子那得于着下自之年作里用道行所然家事成方多法如都同" +
		"起看定天分好小部其些主理心她本前但因只想日者意力它把十第公此已工使情明性知全三又正外由很最重物手向文" +
		"新名加被或等可和地件置安示入目表存器式字程序指需果面令型值除通建配查改包命合"
	frequentSimplified = "这个们来为国说时会对过发后种经么学现当没动还进样开从实无与长机关点业将两间问并应体数据设务" +
		"户请项统选码输图页档装创简语书网线类参则错误"
	frequentTraditional = "這個們來為國說時會對過發後種經麼學現當沒動還進樣開從實無與長機關點業將兩間問並應體數據設務" +
		"戶請項統選碼輸圖頁檔裝創簡語書網線類參則錯誤於資料"

	frequentInUTF16 = "\n #，。、" + frequentHan + frequentSimplified + frequentTraditional +
		frequentJapanese + frequentKorean + frequentThai
)
