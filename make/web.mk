# Checks of the page that `serve` shows. Only these need Node: the page is served as it is written.
WEB := src/main/resources/io/inksieve/web
NODE_BIN := node_modules/.bin

.PHONY: lint-web format-web

node_modules/.package-lock.json: package.json package-lock.json
	npm ci

lint-web: node_modules/.package-lock.json
	$(NODE_BIN)/prettier --check $(WEB)
	$(NODE_BIN)/eslint --max-warnings 0 $(WEB)
	$(NODE_BIN)/tsc

format-web: node_modules/.package-lock.json
	$(NODE_BIN)/prettier --log-level warn --write $(WEB)
