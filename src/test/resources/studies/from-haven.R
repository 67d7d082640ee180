# Writes the invented study of this folder with R's haven 2.5.1, as files that pafkit did not write.
set.seed(3)
n <- 120
d <- data.frame(smoke = sample(1:3, n, TRUE), age = round(runif(n, 40, 80), 1),
                place = sample(c("北京市海淀区", "北京市朝阳区", "不详"), n, TRUE, c(5, 5, 1)))
d$dead <- rbinom(n, 1, 0.15 + 0.15 * d$smoke)
d$age[c(4, 9)] <- c(NA, 999)
d$smoke[11] <- 9
d$seen <- as.Date("2020-03-15") + 1:n
clean <- d
clean$smoke <- c("从不", "曾经", "现在")[d$smoke]
clean$age[9] <- NA
clean$place[d$place == "不详"] <- NA
names(clean)[1:2] <- names(d)[1:2] <- c("吸烟状况", "年龄")
write.csv(clean, "study.csv", row.names = FALSE)
d[[1]] <- haven::labelled_spss(as.numeric(d[[1]]), c("从不" = 1, "曾经" = 2, "现在" = 3, "拒答" = 9), na_values = 9)
d[[2]] <- haven::labelled_spss(d[[2]], na_range = c(900, 999))
d$place <- haven::labelled_spss(d$place, na_values = "不详")
d$dead <- haven::labelled(d$dead, c("well" = 0, "ill" = 1))
haven::write_sav(d, "study.sav", compress = "byte")
haven::write_sav(d, "uncompressed.sav", compress = "none")
haven::write_sav(d, "study.zsav", compress = "zsav")
long <- cbind(history = strrep("病史 ", 100), d, remark = paste0(strrep("x", 600), 1:n))
long$history[2] <- ""
haven::write_sav(long, "long-strings.zsav", compress = "zsav")

# Stata has .a for the refusal, and SAS no labels. Their older formats have only Latin names.
latin <- setNames(clean, c("smoking", "age", "place", "dead", "seen"))
latin$place[is.na(latin$place)] <- ""
haven::write_xpt(latin, "study-5.xpt", version = 5, name = "STUDY")
haven::write_xpt(cbind(latin, a_name_of_more_than_eight = 1), "study-8.xpt", version = 8, name = "STUDY")
latin$smoking <- haven::labelled(ifelse(is.na(latin$smoking), haven::tagged_na("a"), as.numeric(d[[1]])), c("从不" = 1, "曾经" = 2, "现在" = 3))
latin$dead <- as.integer(latin$dead)
for (version in c(8, 12, 13, 14, 15)) haven::write_dta(latin, paste0("study-", version, ".dta"), version = version)
haven::write_dta(latin, "long-strings.dta", version = 14, strl_threshold = 4)
