version: 1
title: Standing Orders
theme: house.yaml
figures: {label-format: "#1 —"}
