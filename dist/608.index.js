export const id = 608;
export const ids = [608];
export const modules = {

/***/ 38079:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   clearStaged: () => (/* binding */ clearStaged),
/* harmony export */   stopReleases: () => (/* binding */ stopReleases)
/* harmony export */ });
/* harmony import */ var _config_invocation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57726);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10696);
/* harmony import */ var _deploy_finish_rollout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43052);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18377);
/* harmony import */ var _github_deployments_api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49736);
/* harmony import */ var _resolve_project_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94796);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55703);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48731);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27529);
// The post step's work on the platform, for a run that was killed. What it cannot make safe, it raises as an alert.









/** The runner gives a cancelled job five minutes. */
const CLEAR_STAGE_MS = 4 * 60_000;
/** The run's locks get no heartbeat meanwhile, and the next run may take them after 50 s. */
const STOP_RELEASES_MS = 40_000;
/** For a `restore` that was killed, or could not clean up. */
async function clearStaged(invocation, projectId) {
    const { reporter, cancellation } = invocation;
    try {
        await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_6__/* .withDeadline */ .NE)(CLEAR_STAGE_MS, cancellation, async () => {
            const account = await (await reopenRun(invocation)).connect();
            await account.openProject({ id: projectId, name: projectId }).production().recovery?.clearStaged?.();
        });
    }
    catch (error) {
        if (reporter.alerts.size > 0)
            return;
        reporter.alert(`The restore may have left a change staged that puts old data under production. Deploy nothing in the platform's dashboard until \`doctor\` shows none. ${(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}`);
    }
}
/** Cancels the deployments that would take traffic unchecked. They are all of one project and one target. */
async function stopReleases(invocation, releases) {
    const { reporter, cancellation } = invocation;
    const unsettled = new Set(releases);
    const stopAll = async () => {
        const run = await reopenRun(invocation);
        for (const release of releases)
            if (await isTakenOver(run, release))
                unsettled.delete(release);
        const [first] = unsettled;
        if (!first)
            return;
        const project = await (0,_resolve_project_js__WEBPACK_IMPORTED_MODULE_5__/* .openAs */ .TP)(run, { ...first.project, source: "remembered" }, first.project.repositoryKey);
        const { error } = await (0,_run_js__WEBPACK_IMPORTED_MODULE_7__/* .onTarget */ .Hp)(run, project, async (context) => {
            await (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_8__/* .finishAll */ .t8)([...unsettled].map((release) => stop(context, release).then(() => unsettled.delete(release))));
            return { outcome: "ok" };
        });
        if (error)
            throw error;
    };
    await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_6__/* .withDeadline */ .NE)(STOP_RELEASES_MS, cancellation, stopAll).catch((error) => {
        for (const { app, role } of unsettled)
            reporter.alert(`${(0,_deploy_finish_rollout_js__WEBPACK_IMPORTED_MODULE_2__/* .describeUnchecked */ .m)(app, role, "may go live")} ${(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .describeError */ .Uc)(error)}`);
    });
}
async function stop({ target, reporter }, release) {
    const { app: name, role, replacesId, deploy } = release;
    const app = target.apps.find((each) => each.name === name);
    if (!app)
        throw new Error(`The project no longer has the app ${name}.`);
    // A teardown has come since, and taken the deployment with it.
    if (target.host.role === "preview" && !(await target.host.exists()))
        return;
    const isStopped = deploy && (await target.host.cancelAbandoned?.(app, deploy));
    const [{ live } = { live: undefined }] = await target.host.inspect([app]);
    if (live && live.id !== replacesId)
        reporter.alert((0,_deploy_finish_rollout_js__WEBPACK_IMPORTED_MODULE_2__/* .describeUnchecked */ .m)(name, role, "is live"));
    else if (!isStopped)
        reporter.alert((0,_deploy_finish_rollout_js__WEBPACK_IMPORTED_MODULE_2__/* .describeUnchecked */ .m)(name, role, "may go live"));
    else
        reporter.info(`${name}: the deployment of the killed run is stopped, and never had the traffic`);
}
/** A run that has taken the lock for lost checks whatever it finds, and may be following that very deployment. */
async function isTakenOver({ github }, { recordId }) {
    const status = github && recordId && (await (0,_github_deployments_api_js__WEBPACK_IMPORTED_MODULE_4__/* .getStatus */ .BS)(github, recordId, 0).catch(_errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .ignoreFailure */ .Pi));
    return Boolean(status && status.state !== "open");
}
/** The post step has the run's inputs and event, and so comes to the same job. */
async function reopenRun(invocation) {
    const checked = (0,_config_invocation_js__WEBPACK_IMPORTED_MODULE_0__/* .checkInputs */ .s)(invocation);
    const { command } = checked.inputs;
    const request = command === "init" ? undefined : await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_1__/* .findJob */ .p)(invocation, checked, command);
    if (!request || "skip" in request)
        throw new Error(request?.skip ?? "`init` leaves nothing unfinished.");
    // As a command that only reads, since a later step may have deleted an `env-file`.
    const job = { ...request.job, command: "releases" };
    return (0,_run_js__WEBPACK_IMPORTED_MODULE_7__/* .createRun */ .ut)(await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z)(invocation, { ...request, job }), invocation);
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
