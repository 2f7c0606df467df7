import { writeTypes } from './build/catalogue.js'

writeTypes()
