Creator "yFiles" graph [ directed 1 # remark
node [ id 1 label "Jos&#233; &amp;" graphics [ x 1 y 2 fill "#010203" ] ] node [ id 2 ]
edge [ source 1 target 2 value 3 ] ]
