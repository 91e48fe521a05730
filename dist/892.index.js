export const id = 892;
export const ids = [892];
export const modules = {

/***/ 55892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dm: () => (/* binding */ createManagementApiClient)
});

// UNUSED EXPORTS: AuthError, FetchError, createManagementApiSdk

;// CONCATENATED MODULE: ./node_modules/openapi-fetch/dist/index.mjs
const PATH_PARAM_RE = /\{[^{}]+\}/g;
const supportsRequestInitExt = () => {
  return typeof process === "object" && Number.parseInt(process?.versions?.node?.substring(0, 2)) >= 18 && process.versions.undici;
};
function randomID() {
  return Math.random().toString(36).slice(2, 11);
}
function createClient(clientOptions) {
  let {
    baseUrl = "",
    Request: CustomRequest = globalThis.Request,
    fetch: baseFetch = globalThis.fetch,
    querySerializer: globalQuerySerializer,
    bodySerializer: globalBodySerializer,
    headers: baseHeaders,
    requestInitExt = void 0,
    ...baseOptions
  } = { ...clientOptions };
  requestInitExt = supportsRequestInitExt() ? requestInitExt : void 0;
  baseUrl = removeTrailingSlash(baseUrl);
  const middlewares = [];
  async function coreFetch(schemaPath, fetchOptions) {
    const {
      baseUrl: localBaseUrl,
      fetch = baseFetch,
      Request = CustomRequest,
      headers,
      params = {},
      parseAs = "json",
      querySerializer: requestQuerySerializer,
      bodySerializer = globalBodySerializer ?? defaultBodySerializer,
      body,
      ...init
    } = fetchOptions || {};
    let finalBaseUrl = baseUrl;
    if (localBaseUrl) {
      finalBaseUrl = removeTrailingSlash(localBaseUrl) ?? baseUrl;
    }
    let querySerializer = typeof globalQuerySerializer === "function" ? globalQuerySerializer : createQuerySerializer(globalQuerySerializer);
    if (requestQuerySerializer) {
      querySerializer = typeof requestQuerySerializer === "function" ? requestQuerySerializer : createQuerySerializer({
        ...typeof globalQuerySerializer === "object" ? globalQuerySerializer : {},
        ...requestQuerySerializer
      });
    }
    const serializedBody = body === void 0 ? void 0 : bodySerializer(
      body,
      // Note: we declare mergeHeaders() both here and below because it’s a bit of a chicken-or-egg situation:
      // bodySerializer() needs all headers so we aren’t dropping ones set by the user, however,
      // the result of this ALSO sets the lowest-priority content-type header. So we re-merge below,
      // setting the content-type at the very beginning to be overwritten.
      // Lastly, based on the way headers work, it’s not a simple “present-or-not” check becauase null intentionally un-sets headers.
      mergeHeaders(baseHeaders, headers, params.header)
    );
    const finalHeaders = mergeHeaders(
      // with no body, we should not to set Content-Type
      serializedBody === void 0 || // if serialized body is FormData; browser will correctly set Content-Type & boundary expression
      serializedBody instanceof FormData ? {} : {
        "Content-Type": "application/json"
      },
      baseHeaders,
      headers,
      params.header
    );
    const requestInit = {
      redirect: "follow",
      ...baseOptions,
      ...init,
      body: serializedBody,
      headers: finalHeaders
    };
    let id;
    let options;
    let request = new CustomRequest(
      createFinalURL(schemaPath, { baseUrl: finalBaseUrl, params, querySerializer }),
      requestInit
    );
    let response;
    for (const key in init) {
      if (!(key in request)) {
        request[key] = init[key];
      }
    }
    if (middlewares.length) {
      id = randomID();
      options = Object.freeze({
        baseUrl: finalBaseUrl,
        fetch,
        parseAs,
        querySerializer,
        bodySerializer
      });
      for (const m of middlewares) {
        if (m && typeof m === "object" && typeof m.onRequest === "function") {
          const result = await m.onRequest({
            request,
            schemaPath,
            params,
            options,
            id
          });
          if (result) {
            if (result instanceof CustomRequest) {
              request = result;
            } else if (result instanceof Response) {
              response = result;
              break;
            } else {
              throw new Error("onRequest: must return new Request() or Response() when modifying the request");
            }
          }
        }
      }
    }
    if (!response) {
      try {
        response = await fetch(request, requestInitExt);
      } catch (error2) {
        let errorAfterMiddleware = error2;
        if (middlewares.length) {
          for (let i = middlewares.length - 1; i >= 0; i--) {
            const m = middlewares[i];
            if (m && typeof m === "object" && typeof m.onError === "function") {
              const result = await m.onError({
                request,
                error: errorAfterMiddleware,
                schemaPath,
                params,
                options,
                id
              });
              if (result) {
                if (result instanceof Response) {
                  errorAfterMiddleware = void 0;
                  response = result;
                  break;
                }
                if (result instanceof Error) {
                  errorAfterMiddleware = result;
                  continue;
                }
                throw new Error("onError: must return new Response() or instance of Error");
              }
            }
          }
        }
        if (errorAfterMiddleware) {
          throw errorAfterMiddleware;
        }
      }
      if (middlewares.length) {
        for (let i = middlewares.length - 1; i >= 0; i--) {
          const m = middlewares[i];
          if (m && typeof m === "object" && typeof m.onResponse === "function") {
            const result = await m.onResponse({
              request,
              response,
              schemaPath,
              params,
              options,
              id
            });
            if (result) {
              if (!(result instanceof Response)) {
                throw new Error("onResponse: must return new Response() when modifying the response");
              }
              response = result;
            }
          }
        }
      }
    }
    if (response.status === 204 || request.method === "HEAD" || response.headers.get("Content-Length") === "0") {
      return response.ok ? { data: void 0, response } : { error: void 0, response };
    }
    if (response.ok) {
      if (parseAs === "stream") {
        return { data: response.body, response };
      }
      return { data: await response[parseAs](), response };
    }
    let error = await response.text();
    try {
      error = JSON.parse(error);
    } catch {
    }
    return { error, response };
  }
  return {
    request(method, url, init) {
      return coreFetch(url, { ...init, method: method.toUpperCase() });
    },
    /** Call a GET endpoint */
    GET(url, init) {
      return coreFetch(url, { ...init, method: "GET" });
    },
    /** Call a PUT endpoint */
    PUT(url, init) {
      return coreFetch(url, { ...init, method: "PUT" });
    },
    /** Call a POST endpoint */
    POST(url, init) {
      return coreFetch(url, { ...init, method: "POST" });
    },
    /** Call a DELETE endpoint */
    DELETE(url, init) {
      return coreFetch(url, { ...init, method: "DELETE" });
    },
    /** Call a OPTIONS endpoint */
    OPTIONS(url, init) {
      return coreFetch(url, { ...init, method: "OPTIONS" });
    },
    /** Call a HEAD endpoint */
    HEAD(url, init) {
      return coreFetch(url, { ...init, method: "HEAD" });
    },
    /** Call a PATCH endpoint */
    PATCH(url, init) {
      return coreFetch(url, { ...init, method: "PATCH" });
    },
    /** Call a TRACE endpoint */
    TRACE(url, init) {
      return coreFetch(url, { ...init, method: "TRACE" });
    },
    /** Register middleware */
    use(...middleware) {
      for (const m of middleware) {
        if (!m) {
          continue;
        }
        if (typeof m !== "object" || !("onRequest" in m || "onResponse" in m || "onError" in m)) {
          throw new Error("Middleware must be an object with one of `onRequest()`, `onResponse() or `onError()`");
        }
        middlewares.push(m);
      }
    },
    /** Unregister middleware */
    eject(...middleware) {
      for (const m of middleware) {
        const i = middlewares.indexOf(m);
        if (i !== -1) {
          middlewares.splice(i, 1);
        }
      }
    }
  };
}
class PathCallForwarder {
  constructor(client, url) {
    this.client = client;
    this.url = url;
  }
  GET = (init) => {
    return this.client.GET(this.url, init);
  };
  PUT = (init) => {
    return this.client.PUT(this.url, init);
  };
  POST = (init) => {
    return this.client.POST(this.url, init);
  };
  DELETE = (init) => {
    return this.client.DELETE(this.url, init);
  };
  OPTIONS = (init) => {
    return this.client.OPTIONS(this.url, init);
  };
  HEAD = (init) => {
    return this.client.HEAD(this.url, init);
  };
  PATCH = (init) => {
    return this.client.PATCH(this.url, init);
  };
  TRACE = (init) => {
    return this.client.TRACE(this.url, init);
  };
}
class PathClientProxyHandler {
  constructor() {
    this.client = null;
  }
  // Assume the property is an URL.
  get(coreClient, url) {
    const forwarder = new PathCallForwarder(coreClient, url);
    this.client[url] = forwarder;
    return forwarder;
  }
}
function wrapAsPathBasedClient(coreClient) {
  const handler = new PathClientProxyHandler();
  const proxy = new Proxy(coreClient, handler);
  function Client() {
  }
  Client.prototype = proxy;
  const client = new Client();
  handler.client = client;
  return client;
}
function createPathBasedClient(clientOptions) {
  return wrapAsPathBasedClient(createClient(clientOptions));
}
function serializePrimitiveParam(name, value, options) {
  if (value === void 0 || value === null) {
    return "";
  }
  if (typeof value === "object") {
    throw new Error(
      "Deeply-nested arrays/objects aren\u2019t supported. Provide your own `querySerializer()` to handle these."
    );
  }
  return `${name}=${options?.allowReserved === true ? value : encodeURIComponent(value)}`;
}
function serializeObjectParam(name, value, options) {
  if (!value || typeof value !== "object") {
    return "";
  }
  const values = [];
  const joiner = {
    simple: ",",
    label: ".",
    matrix: ";"
  }[options.style] || "&";
  if (options.style !== "deepObject" && options.explode === false) {
    for (const k in value) {
      values.push(k, options.allowReserved === true ? value[k] : encodeURIComponent(value[k]));
    }
    const final2 = values.join(",");
    switch (options.style) {
      case "form": {
        return `${name}=${final2}`;
      }
      case "label": {
        return `.${final2}`;
      }
      case "matrix": {
        return `;${name}=${final2}`;
      }
      default: {
        return final2;
      }
    }
  }
  for (const k in value) {
    const finalName = options.style === "deepObject" ? `${name}[${k}]` : k;
    values.push(serializePrimitiveParam(finalName, value[k], options));
  }
  const final = values.join(joiner);
  return options.style === "label" || options.style === "matrix" ? `${joiner}${final}` : final;
}
function serializeArrayParam(name, value, options) {
  if (!Array.isArray(value)) {
    return "";
  }
  if (options.explode === false) {
    const joiner2 = { form: ",", spaceDelimited: "%20", pipeDelimited: "|" }[options.style] || ",";
    const final = (options.allowReserved === true ? value : value.map((v) => encodeURIComponent(v))).join(joiner2);
    switch (options.style) {
      case "simple": {
        return final;
      }
      case "label": {
        return `.${final}`;
      }
      case "matrix": {
        return `;${name}=${final}`;
      }
      // case "spaceDelimited":
      // case "pipeDelimited":
      default: {
        return `${name}=${final}`;
      }
    }
  }
  const joiner = { simple: ",", label: ".", matrix: ";" }[options.style] || "&";
  const values = [];
  for (const v of value) {
    if (options.style === "simple" || options.style === "label") {
      values.push(options.allowReserved === true ? v : encodeURIComponent(v));
    } else {
      values.push(serializePrimitiveParam(name, v, options));
    }
  }
  return options.style === "label" || options.style === "matrix" ? `${joiner}${values.join(joiner)}` : values.join(joiner);
}
function createQuerySerializer(options) {
  return function querySerializer(queryParams) {
    const search = [];
    if (queryParams && typeof queryParams === "object") {
      for (const name in queryParams) {
        const value = queryParams[name];
        if (value === void 0 || value === null) {
          continue;
        }
        if (Array.isArray(value)) {
          if (value.length === 0) {
            continue;
          }
          search.push(
            serializeArrayParam(name, value, {
              style: "form",
              explode: true,
              ...options?.array,
              allowReserved: options?.allowReserved || false
            })
          );
          continue;
        }
        if (typeof value === "object") {
          search.push(
            serializeObjectParam(name, value, {
              style: "deepObject",
              explode: true,
              ...options?.object,
              allowReserved: options?.allowReserved || false
            })
          );
          continue;
        }
        search.push(serializePrimitiveParam(name, value, options));
      }
    }
    return search.join("&");
  };
}
function defaultPathSerializer(pathname, pathParams) {
  let nextURL = pathname;
  for (const match of pathname.match(PATH_PARAM_RE) ?? []) {
    let name = match.substring(1, match.length - 1);
    let explode = false;
    let style = "simple";
    if (name.endsWith("*")) {
      explode = true;
      name = name.substring(0, name.length - 1);
    }
    if (name.startsWith(".")) {
      style = "label";
      name = name.substring(1);
    } else if (name.startsWith(";")) {
      style = "matrix";
      name = name.substring(1);
    }
    if (!pathParams || pathParams[name] === void 0 || pathParams[name] === null) {
      continue;
    }
    const value = pathParams[name];
    if (Array.isArray(value)) {
      nextURL = nextURL.replace(match, serializeArrayParam(name, value, { style, explode }));
      continue;
    }
    if (typeof value === "object") {
      nextURL = nextURL.replace(match, serializeObjectParam(name, value, { style, explode }));
      continue;
    }
    if (style === "matrix") {
      nextURL = nextURL.replace(match, `;${serializePrimitiveParam(name, value)}`);
      continue;
    }
    nextURL = nextURL.replace(match, style === "label" ? `.${encodeURIComponent(value)}` : encodeURIComponent(value));
  }
  return nextURL;
}
function defaultBodySerializer(body, headers) {
  if (body instanceof FormData) {
    return body;
  }
  if (headers) {
    const contentType = headers.get instanceof Function ? headers.get("Content-Type") ?? headers.get("content-type") : headers["Content-Type"] ?? headers["content-type"];
    if (contentType === "application/x-www-form-urlencoded") {
      return new URLSearchParams(body).toString();
    }
  }
  return JSON.stringify(body);
}
function createFinalURL(pathname, options) {
  let finalURL = `${options.baseUrl}${pathname}`;
  if (options.params?.path) {
    finalURL = defaultPathSerializer(finalURL, options.params.path);
  }
  let search = options.querySerializer(options.params.query ?? {});
  if (search.startsWith("?")) {
    search = search.substring(1);
  }
  if (search) {
    finalURL += `?${search}`;
  }
  return finalURL;
}
function mergeHeaders(...allHeaders) {
  const finalHeaders = new Headers();
  for (const h of allHeaders) {
    if (!h || typeof h !== "object") {
      continue;
    }
    const iterator = h instanceof Headers ? h.entries() : Object.entries(h);
    for (const [k, v] of iterator) {
      if (v === null) {
        finalHeaders.delete(k);
      } else if (Array.isArray(v)) {
        for (const v2 of v) {
          finalHeaders.append(k, v2);
        }
      } else if (v !== void 0) {
        finalHeaders.set(k, v);
      }
    }
  }
  return finalHeaders;
}
function removeTrailingSlash(url) {
  if (url.endsWith("/")) {
    return url.substring(0, url.length - 1);
  }
  return url;
}


//# sourceMappingURL=index.mjs.map

;// CONCATENATED MODULE: ./node_modules/@prisma/management-api-sdk/dist/index.js


//#region src/errors.ts
/**
* Error thrown when a network request fails.
*/
var FetchError = class extends Error {
	constructor(message, cause) {
		super(message);
		this.cause = cause;
		this.name = "FetchError";
	}
};
/**
* Error thrown when authentication fails.
*/
var AuthError = class extends Error {
	constructor(message, refreshTokenInvalid = false) {
		super(message);
		this.refreshTokenInvalid = refreshTokenInvalid;
		this.name = "AuthError";
	}
};

//#endregion
//#region src/auth.ts
function decodeJwtPayload(token) {
	const parts = token.split(".");
	const payload = parts[1];
	if (parts.length !== 3 || payload === void 0) throw new Error("Invalid JWT format");
	const base64 = payload.replace(/-/g, "+").replace(/_/g, "/");
	const padded = base64 + "=".repeat((4 - base64.length % 4) % 4);
	const decoded = atob(padded);
	return JSON.parse(decoded);
}
function extractWorkspaceId(accessToken) {
	const workspaceId = decodeJwtPayload(accessToken)["workspace_id"];
	if (typeof workspaceId !== "string") throw new Error("workspace_id not found in access token");
	return workspaceId;
}
function base64urlEncode(buffer) {
	const bytes = Array.from(buffer);
	return btoa(String.fromCharCode(...bytes)).replace(/\+/g, "-").replace(/\//g, "_").replace(/=+$/, "");
}
function generateRandomString(length) {
	const array = new Uint8Array(length);
	crypto.getRandomValues(array);
	return base64urlEncode(array);
}
async function generateCodeChallenge(verifier) {
	const data = new TextEncoder().encode(verifier);
	const hash = await crypto.subtle.digest("SHA-256", data);
	return base64urlEncode(new Uint8Array(hash));
}
function tokenUrl(config) {
	return `${config.authBaseUrl}/token`;
}
function formatOAuthError(data) {
	if (typeof data === "object" && data !== null) {
		const errorData = data;
		const error = errorData["error"];
		const description = errorData["error_description"];
		if (typeof error === "string") return typeof description === "string" ? `${error}: ${description}` : error;
	}
	return "Unknown error";
}
async function parseTokenResponse(response) {
	let data;
	try {
		data = await response.json();
	} catch {
		return {
			status: "error",
			error: `Failed to parse token response (status ${response.status})`,
			refreshTokenInvalid: false
		};
	}
	if (response.status >= 400 && response.status < 500) return {
		status: "error",
		error: formatOAuthError(data),
		refreshTokenInvalid: typeof data === "object" && data !== null && data["error"] === "invalid_grant"
	};
	if (response.status !== 200) return {
		status: "error",
		error: `Token request failed with status ${response.status}`,
		refreshTokenInvalid: false
	};
	if (typeof data !== "object" || !data || typeof data["access_token"] !== "string" || typeof data["refresh_token"] !== "string") return {
		status: "error",
		error: "Invalid token response format",
		refreshTokenInvalid: false
	};
	const tokenData = data;
	return {
		status: "success",
		accessToken: tokenData.access_token,
		refreshToken: tokenData.refresh_token
	};
}
async function refreshAccessToken(config, refreshToken) {
	const body = new URLSearchParams({
		grant_type: "refresh_token",
		refresh_token: refreshToken,
		client_id: config.clientId
	});
	let response;
	try {
		response = await fetch(tokenUrl(config), {
			method: "POST",
			headers: { "Content-Type": "application/x-www-form-urlencoded" },
			body
		});
	} catch {
		return {
			status: "error",
			error: "Network error during token refresh",
			refreshTokenInvalid: false
		};
	}
	return parseTokenResponse(response);
}
function tokensEqual(a, b) {
	return a?.workspaceId === b?.workspaceId && a?.accessToken === b?.accessToken && a?.refreshToken === b?.refreshToken;
}
function createTokenRefreshingFetch(config) {
	let refreshPromise = null;
	const doRefresh = async (tokensThatFailed) => {
		return (config.tokenStorage.withRefreshLock?.bind(config.tokenStorage) ?? ((fn) => fn()))(async () => {
			const currentTokens = await config.tokenStorage.getTokens();
			if (!currentTokens) throw new AuthError("No tokens available. Please log in first.");
			if (!tokensEqual(currentTokens, tokensThatFailed)) return currentTokens;
			if (!currentTokens.refreshToken) throw new AuthError("No refresh token available. Please log in again.");
			const result = await refreshAccessToken(config, currentTokens.refreshToken);
			if (result.status === "error") {
				if (result.refreshTokenInvalid) if (config.tokenStorage.clearTokensIfCurrent) await config.tokenStorage.clearTokensIfCurrent(currentTokens);
				else await config.tokenStorage.clearTokens();
				throw new AuthError(result.error, result.refreshTokenInvalid);
			}
			const newTokens = {
				accessToken: result.accessToken,
				refreshToken: result.refreshToken,
				workspaceId: extractWorkspaceId(result.accessToken)
			};
			await config.tokenStorage.setTokens(newTokens);
			return newTokens;
		});
	};
	const refreshTokens = async (tokensThatFailed) => {
		if (refreshPromise) return refreshPromise;
		refreshPromise = doRefresh(tokensThatFailed).finally(() => {
			refreshPromise = null;
		});
		return refreshPromise;
	};
	return async function tokenRefreshingFetch(request) {
		request.signal.throwIfAborted();
		const tokens = await config.tokenStorage.getTokens();
		if (!tokens) throw new AuthError("No tokens available. Please log in first.");
		const requestCloneForRetry = request.clone();
		request.headers.set("Authorization", `Bearer ${tokens.accessToken}`);
		let response;
		try {
			response = await fetch(request);
		} catch (error) {
			request.signal.throwIfAborted();
			throw new FetchError("Network request failed", error);
		}
		if (response.status === 401) {
			request.signal.throwIfAborted();
			const newTokens = await refreshTokens(tokens);
			requestCloneForRetry.headers.set("Authorization", `Bearer ${newTokens.accessToken}`);
			try {
				response = await fetch(requestCloneForRetry);
			} catch (error) {
				request.signal.throwIfAborted();
				throw new FetchError("Network request failed after token refresh", error);
			}
		}
		return response;
	};
}

//#endregion
//#region src/index.ts
const DEFAULT_API_BASE_URL = "https://api.prisma.io";
const DEFAULT_AUTH_BASE_URL = "https://auth.prisma.io";
/**
* Creates a raw API client without authentication handling.
* Useful if you want to manage authentication yourself.
*/
function createManagementApiClient(options) {
	const clientOptions = {
		...options,
		baseUrl: options.baseUrl ?? DEFAULT_API_BASE_URL,
		headers: {
			...options.headers,
			Authorization: options.token ? `Bearer ${options.token}` : void 0
		}
	};
	delete clientOptions.token;
	return createClient(clientOptions);
}
/**
* Creates a Management API instance with OAuth authentication and automatic token refresh.
*/
function createManagementApiSdk(config) {
	const fullConfig = {
		...config,
		apiBaseUrl: config.apiBaseUrl ?? DEFAULT_API_BASE_URL,
		authBaseUrl: config.authBaseUrl ?? DEFAULT_AUTH_BASE_URL
	};
	const client = createManagementApiClient({
		baseUrl: fullConfig.apiBaseUrl,
		fetch: createTokenRefreshingFetch(fullConfig)
	});
	client.use({ onError({ error, request }) {
		request.signal.throwIfAborted();
		if (error instanceof FetchError || error instanceof AuthError) return error;
		return new FetchError("API request failed", error);
	} });
	async function getLoginUrl(options, asyncOptions) {
		asyncOptions?.signal?.throwIfAborted();
		const state = generateRandomString(16);
		const verifier = generateRandomString(32);
		const challenge = await generateCodeChallenge(verifier);
		asyncOptions?.signal?.throwIfAborted();
		const authUrl = new URL(`${fullConfig.authBaseUrl}/authorize`);
		authUrl.searchParams.set("response_type", "code");
		authUrl.searchParams.set("client_id", fullConfig.clientId);
		authUrl.searchParams.set("redirect_uri", fullConfig.redirectUri);
		authUrl.searchParams.set("scope", options.scope);
		authUrl.searchParams.set("state", state);
		authUrl.searchParams.set("code_challenge", challenge);
		authUrl.searchParams.set("code_challenge_method", "S256");
		if (options.additionalParams) for (const [key, value] of Object.entries(options.additionalParams)) authUrl.searchParams.set(key, value);
		return {
			url: authUrl.toString(),
			state,
			verifier
		};
	}
	async function handleCallback(options, asyncOptions) {
		let url;
		try {
			url = typeof options.callbackUrl === "string" ? new URL(options.callbackUrl) : options.callbackUrl;
		} catch {
			throw new AuthError("Invalid callback URL");
		}
		const params = url.searchParams;
		const error = params.get("error");
		if (error) {
			const errorDescription = params.get("error_description");
			throw new AuthError(errorDescription ? `${error}: ${errorDescription}` : error);
		}
		const code = params.get("code");
		const state = params.get("state");
		if (!code) throw new AuthError("No authorization code found in callback URL");
		if (state !== options.expectedState) throw new AuthError("Invalid state parameter. Possible CSRF attack.");
		asyncOptions?.signal?.throwIfAborted();
		const body = new URLSearchParams({
			grant_type: "authorization_code",
			code,
			redirect_uri: fullConfig.redirectUri,
			client_id: fullConfig.clientId,
			code_verifier: options.verifier
		});
		let response;
		try {
			response = await fetch(tokenUrl(fullConfig), {
				method: "POST",
				headers: { "Content-Type": "application/x-www-form-urlencoded" },
				body
			});
		} catch (error$1) {
			throw new FetchError("Network error during token exchange", error$1);
		}
		const result = await parseTokenResponse(response);
		if (result.status === "error") throw new AuthError(result.error);
		await fullConfig.tokenStorage.setTokens({
			accessToken: result.accessToken,
			refreshToken: result.refreshToken,
			workspaceId: extractWorkspaceId(result.accessToken)
		});
	}
	async function logout(asyncOptions) {
		asyncOptions?.signal?.throwIfAborted();
		await fullConfig.tokenStorage.clearTokens();
	}
	return {
		client,
		getLoginUrl,
		handleCallback,
		logout
	};
}

//#endregion

//# sourceMappingURL=index.js.map

/***/ })

};
